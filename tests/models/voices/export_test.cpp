#include <fmt/core.h>

#include <set>

#include "core/text/fields.h"
#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

TEST_CASE("sherpa-onnx gets every word once, and the user's win") {
  const TemporaryFolder folder;
  const std::string own = folder.write("own.tsv", "银行\tyin2 xing2\n狼嘟\tlang2 du1\n");
  const Outcome outcome =
      shell(fmt::format("langdu export sherpa-onnx --user-lexicon {} --words {}", own,
                        folder.write("old.txt", "會計 hui4 ji4\n")));
  REQUIRE_MESSAGE(outcome.status == 0, outcome.errors);
  std::set<std::string_view> words;
  const std::vector<std::string_view> lines = split(outcome.output, '\n');
  for (const std::string_view line : lines) words.insert(line.substr(0, line.find(' ')));
  CHECK(lines.size() > 100'000);
  CHECK(words.size() == lines.size());
  for (const char* const entry :
       {"银行 yin2 xing2", "狼嘟 lang2 du1", "會計 kuai4 ji4", "的 de", "了 le", "老鼠 lao2 shu3",
        "玩儿 wan2 er2", "書 shu1", "不是 bu2 shi4", "不太 bu2 tai4", "不去 bu2 qu4",
        "一天 yi4 tian1", "一次 yi2 ci4", "一种 yi4 zhong3", "一年 yi4 nian2", "一位 yi2 wei4",
        "不认识 bu2 ren4 shi", "不重复 bu4 chong2 fu4"}) {
    CHECK_MESSAGE(contains(outcome.output, fmt::format("\n{}\n", entry)), std::string(entry));
  }
}

TEST_CASE("the aligner gets each way in which a word may be said") {
  const TemporaryFolder folder;
  const Outcome outcome = shell(fmt::format("langdu export mfa -i /dev/null --words {}",
                                            folder.write("words", "老鼠\n不\n哪儿\n长\n")));
  for (const char* const entries :
       {"老鼠\tl ao2 sh u3\n老鼠\tl ao2 sh u2\n", "不\tb u4\n不\tb u2\n",
        "哪儿\tn ar3\n哪儿\tn ar2\n", "长\tch ang2\n", "长\tzh ang3\n"}) {
    CHECK_CONTAINS(outcome.output, entries);
  }
}

TEST_CASE("a corpus gives its own words, the commonest pronunciation first") {
  const char* const text = "很好。很高。很大，2 hello 한\n";
  const Outcome aligner = shell("langdu export mfa -i -", text);
  CHECK(aligner.output ==
        "2\ter4\nhello\tHH AH0 L OW1\n大\td a4\n好\th ao3\n很\th en3\n很\th en2\n高\tg ao1\n");
  CHECK_CONTAINS(aligner.errors, "no entry for 1 word");
  CHECK_CONTAINS(aligner.errors, "\"한\"");
  CHECK(shell("langdu export sherpa-onnx --voice kokoro -i -", "书。").output == "书 ʂ u →\n");
  // Its one entry must not be the tone that the next word gave it.
  CHECK(shell("langdu export sherpa-onnx -i -", "很好").output == "好 hao3\n很 hen3\n");
  CHECK(shell("langdu export sherpa-onnx -i -", "不太高，不高").output ==
        "不 bu4\n不太 bu2 tai4\n太 tai4\n高 gao1\n");
}

TEST_CASE("an entry that tokens.txt would lose is an error, or left out on request") {
  const TemporaryFolder folder;
  const std::string command =
      fmt::format("langdu export sherpa-onnx -i - -o {} --vocabulary {}", folder / "lexicon.txt",
                  folder.write("tokens.txt", "  0\nshu1 1\n"));
  folder.write("lexicon.txt", "old");
  const Outcome strict = shell(command, "书，树");
  CHECK(strict.status == 1);
  CHECK_CONTAINS(strict.errors, "tokens.txt lacks 1 of the tokens, in 1 of the entries: shu4 (树)");
  CHECK(read_bytes(folder / "lexicon.txt") == "old");
  const Outcome lenient = shell(command + " --skip-missing", "书，树");
  CHECK(lenient.status == 0);
  CHECK_CONTAINS(lenient.errors, "shu4 (树)");
  CHECK(read_bytes(folder / "lexicon.txt") == "书 shu1\n");
}

}  // namespace
}  // namespace langdu::test
