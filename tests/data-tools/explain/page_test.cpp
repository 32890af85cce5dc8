#include <fmt/core.h>
#include <unistd.h>

#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

std::string page_of(std::string_view options, std::string_view text) {
  const Outcome outcome = shell(fmt::format("langdu explain {}", options), text);
  CHECK_MESSAGE(outcome.status == 0, outcome.errors);
  return outcome.output;
}

// What probe.html says of the page, as HTML.
std::string seen_in_chromium(const std::string& page) {
  const TemporaryFolder folder;
  folder.write("page.html", page);
  const std::string probe =
      folder.write("probe.html", read_bytes(source_path("tests/data-tools/explain/probe.html")));
  const Outcome outcome = shell(fmt::format(
      "timeout 300 chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync "
      "--disable-background-networking --disable-component-update --allow-file-access-from-files "
      "{} --user-data-dir={} --dump-dom file://{}",
      ::geteuid() == 0 ? "--no-sandbox" : "", folder / "profile", probe));
  REQUIRE_MESSAGE(outcome.status == 0, outcome.errors);
  const std::size_t begin = outcome.output.find("<pre>");
  return outcome.output.substr(begin, outcome.output.find("</pre>") - begin);
}

TEST_CASE("the page names the entries, models and rules") {
  const std::string page = page_of("", "小老鼠不在银行，他长得高。2个花儿。\n");
  for (const char* part :
       {"the entry <b lang=\"zh\">银行</b>", "<em>zhǎng</em> over <span class=\"rival\">cháng",
        "<code>bu</code> <span>4 → 2", "<code>third_in_morpheme</code> <span>3 → 2",
        "<code>erhua</code>", "normalization of <b lang=\"zh\">2",
        "by <code>count</code> at quantities.rules:",
        "银行<i>\t</i>yin2 <mark class=\"other\">xing2</mark><i>\t</i>n", "data-level=\"3\"",
        "class=\"far\""}) {
    CHECK_MESSAGE(contains(page, part), std::string(part));
  }
  CHECK(!contains(page, "://"));
}

TEST_CASE("it takes the options that read takes") {
  const TemporaryFolder folder;
  const std::string lexicon = folder.write("mine.tsv", "老鼠\tlao3 chu3\n");
  const std::string page =
      page_of(fmt::format("--region tw --latin mandarin --ssml --user-lexicon {}", lexicon),
              "<speak>老鼠，垃圾A\n<sub alias='世贸'>WTO</sub></speak>");
  for (const char* part :
       {"your lexicon", "Taiwan’s reading", "A</b> in Mandarin", "only markup can change it"}) {
    CHECK_MESSAGE(contains(page, part), std::string(part));
  }
}

TEST_CASE("a failure names its cause and leaves the old page") {
  const TemporaryFolder folder;
  const std::string page = folder.write("page.html", "old");
  const auto refusal = [&](std::string_view source) {
    const Outcome outcome =
        shell(fmt::format("{} | langdu explain --markup inline -o {}", source, page));
    CHECK(outcome.status == 1);
    return outcome.errors;
  };
  CHECK_CONTAINS(refusal("echo ' '"), "no text");
  CHECK_CONTAINS(refusal("echo '{好|xyz}'"), "line 1, column 1");
  CHECK_CONTAINS(refusal("printf '好%.0s' {0..10000}"), "at most 10000 characters");
  CHECK(shell(fmt::format("langdu explain -i {0} -o {0}", page)).status == 2);
  CHECK(read_bytes(page) == "old");
}

TEST_CASE("in a browser, text stays text, and the page fits a phone and the dark") {
  if (shell("command -v chromium").status != 0) {
    MESSAGE("skipped: chromium is not installed");
    return;
  }
  std::string text =
      "银行</title><script>x</script>\n<img src=x onerror=\"x\">&lt;'<!--\x1b\n日文章鱼怎么说\n";
  for (int count = 0; count < 12; ++count) text += "中华人民共和国国务院发展研究中心";
  text += "\n" + std::string(120, 'a') + "，" + std::string(60, '7') + "😀\n";
  const std::string seen = seen_in_chromium(page_of("--markup none", text));
  CHECK_CONTAINS(seen, "phone colors: light on dark\n");
  CHECK_CONTAINS(seen, "desktop colors: dark on light\n");
  for (const char* window : {"phone", "desktop"}) {
    for (const char* fact :
         {"overflows: false", "foreign: 0", "dead links: 0", "pinyin above: true",
          "best path on top: true", "first copied line: 银行\tyin2 hang2\tn",
          "title: 银行&lt;/title&gt;&lt;script&gt;x&lt;/"}) {
      CHECK_CONTAINS(seen, fmt::format("{} {}", window, fact));
    }
  }
  CHECK_CONTAINS(seen, "|&amp;|lt|;|'|&lt;|!|--|␛|日文|章鱼|怎么|说|");
}

}  // namespace
}  // namespace langdu::test
