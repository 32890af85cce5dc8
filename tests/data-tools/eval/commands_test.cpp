#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu {
namespace {

struct EvalFiles {
  EvalFiles() {
    folder.write("gold.txt", "\uFEFF<script> 日文 章鱼 &\r\n怎么 说\r\n");
    folder.write("out.txt", "<script> 日 文章 鱼 &\n怎么 说");
    folder.write("known.txt", "日文 5 n\n怎么 9 r\n说 9 v\n");
  }

  test::Outcome eval(const std::string& arguments) const {
    return test::shell("cd " + folder.path() + " && langdu eval " + arguments);
  }

  test::TemporaryFolder folder;
  std::string segmentation = "segmentation gold.txt --system out.txt --vocabulary known.txt";
};

TEST_CASE_FIXTURE(EvalFiles, "another system's words are scored as a table, JSON or HTML") {
  CHECK_CONTAINS(eval(segmentation).output, "57.14%  66.67%  61.54%");
  CHECK(eval(segmentation + " -f json | python3 -c 'import json, sys; r = json.load(sys.stdin);"
                            "print(r[\"version\"], r[\"scores\"][0][\"f1\"] == 8 / 13,"
                            "r[\"errors\"][0][\"examples\"][0][\"before\"])'")
            .output == "1 True <script>\n");

  REQUIRE(eval(segmentation + " -o report.html").status == 0);
  const std::string html = read_bytes(folder / "report.html");
  CHECK_CONTAINS(html, "&lt;script&gt;<mark>日文章鱼</mark>&amp;");
  CHECK_FALSE(test::contains(html, "<script"));
}

TEST_CASE_FIXTURE(EvalFiles, "bad data and bad usage have their own statuses") {
  folder.write("out.txt", "<script> 日文 章 渔 &\n");
  const test::Outcome differing = eval(segmentation);
  CHECK(differing.status == 1);
  CHECK_CONTAINS(differing.errors, "out.txt:1: the text differs at character 12");
  folder.write("gold.txt", "\n");
  CHECK_CONTAINS(eval(segmentation).errors, "gold.txt: has no sentences");
  CHECK(eval(segmentation + " --system out.txt").status == 2);
  CHECK(eval("agreement").status == 2);
}

TEST_CASE_FIXTURE(EvalFiles, "the study of agreement is plotted") {
  const std::string html = eval("agreement gold.txt out.txt --files-only -f html").output;
  CHECK_CONTAINS(html, "Dimension 1 (100%)");
  CHECK_CONTAINS(html, "0.619");
}

TEST_CASE_FIXTURE(EvalFiles, "a file of answers needs a line for each sentence") {
  folder.write("baker.txt", "000001\t你好#4。\n\tni2 hao3\n000002\t好#4。\n\thao3\n");
  folder.write("pinyin.txt", "ni3 hao3\n\nhao3\n\n");
  CHECK_CONTAINS(eval("spoken baker.txt --system pinyin.txt").output, "33.33%");
  folder.write("pinyin.txt", "ni3 hao3\n");
  CHECK_CONTAINS(eval("spoken baker.txt --system pinyin.txt").errors, "but baker.txt has 2");
}

}  // namespace
}  // namespace langdu
