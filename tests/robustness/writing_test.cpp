#include <fmt/core.h>

#include <array>

#include "tests/robustness/workshop.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

// Each of these changes the file `out`, and writes more than a kilobyte to do so.
struct Writer {
  std::string_view old_file;
  std::string_view command;
  std::string_view use;  // Fails unless the file is whole.
};

constexpr std::string_view kUseLexicon = "langdu lexicon export -l out";
constexpr std::array kWriters = {
    Writer{"$STORED/prompts.translation",
           "langdu compile --only sandhi --with sandhi/tones.rules=$STORED/tones.rules -o out",
           "langdu read --model out 好"},
    Writer{"$STORED/user.sqlite", "langdu lexicon add -l out 银河 yin2 he2", kUseLexicon},
    Writer{"$STORED/user.sqlite",
           "langdu lexicon import -o out --no-corrections --jieba "
           "$STORED/sources/counts.txt",
           kUseLexicon},
    Writer{"$STORED/words.ngram", "langdu train translation $STORED/sources/prompts.tsv -o out",
           "langdu translate out i"},
    Writer{"$STORED/words.ngram", "langdu train segmenter $STORED/sources/segmented.txt -o out",
           "langdu read --standard out 好"},
};

// Runs each writer after `hindrance`, and checks that the folder is as it was.
template <class CheckOutcome>
void hinder_writers(std::string_view hindrance, CheckOutcome check_outcome) {
  for (const Writer& writer : kWriters) {
    INFO(writer.command);
    const Workshop shop;
    REQUIRE(shop.run(fmt::format("cp \"{}\" out", writer.old_file)).status == 0);
    const std::string before = shop.contents();
    const Outcome outcome = shop.run(fmt::format("{} {}", hindrance, writer.command));
    check_outcome(outcome);
    shop.run("chmod u+w .");
    // Whoever opens a lexicon next takes back a killed edit. A journal that was not yet whole
    // means nothing, and stays until the next edit.
    if (writer.use == kUseLexicon) CHECK(shop.run(writer.use).status == 0);
    if (outcome.status > 128) shop.run("rm -f out-journal");
    CHECK(shop.contents() == before);
  }
}

void check_file_error(const Outcome& outcome) {
  CHECK(outcome.status == 1);
  CHECK_CONTAINS(outcome.errors, "out: ");
}

// Past this size a write fails as on a full disk or, unless the signal is ignored, kills.
constexpr std::string_view kLittleRoom = "ulimit -f 1 -c 0;";

TEST_CASE("a full disk gives an error, and loses and leaves nothing") {
  hinder_writers(fmt::format("trap '' XFSZ; {}", kLittleRoom), check_file_error);
  const Outcome outcome = shell("langdu read 好 >/dev/full");
  CHECK(outcome.status == 1);
  CHECK_CONTAINS(outcome.errors, "cannot write to standard output: No space left");
}

TEST_CASE("a command that is killed while it writes loses and leaves nothing") {
  hinder_writers(kLittleRoom, [](const Outcome& outcome) { CHECK(outcome.status > 128); });
}

TEST_CASE("an edit that is killed when half of it is in the lexicon is taken back") {
  const Workshop shop;
  shop.run(
      "cp $STORED/user.sqlite out; printf '%s\\n' {一,二,三,四,五}{山,水,木}{上,下,中}{来,去,回}"
      "{甲,乙,丙,丁}{东,南,西,北} >words");
  const std::string before = shop.contents();
  CHECK(shop.run("ulimit -f 32 -c 0; langdu lexicon import words -l out").status > 128);
  CHECK(shop.run("cmp out $STORED/user.sqlite").status != 0);
  CHECK(shop.run(kUseLexicon).status == 0);
  CHECK(shop.contents() == before);
}

// Root writes anywhere, unless it gives that up.
constexpr std::string_view kInReadOnlyFolder =
    "chmod a-w .; $( ((EUID == 0)) && echo setpriv --bounding-set -dac_override)";

TEST_CASE("a read-only folder gives an error, and its lexicon can be read") {
  hinder_writers(kInReadOnlyFolder, check_file_error);
  const Workshop shop;
  CHECK(shop.run(fmt::format("cp $STORED/user.sqlite .; chmod a-w user.sqlite; {} langdu read "
                             "--user-lexicon user.sqlite -f pinyin 行卡; chmod u+w .",
                             kInReadOnlyFolder))
            .output == "xing2 qia3\n");
}

TEST_CASE("two commands that write one file at once leave it whole, with its permissions") {
  for (const Writer& writer : kWriters) {
    INFO(writer.command);
    const Workshop shop;
    const Outcome outcome =
        shop.run(fmt::format("set -e; install -m 600 \"{0}\" out; {1} & {1}; wait $!; {2}",
                             writer.old_file, writer.command, writer.use));
    CHECK_MESSAGE(outcome.status == 0, outcome.errors);
    CHECK(shop.run("stat -c '%n %a' *").output == "out 600\n");
  }
}

TEST_CASE("edits are all kept while others create, edit and rebuild the lexicon") {
  const Workshop shop;
  const Outcome outcome = shop.run(R"(
      for word in {一,二,三,四}{山,水,木}; do
        langdu lexicon add -l out "$word" || echo failed &
        [[ $word != *水 ]] || langdu lexicon import -o out --no-corrections \
            --jieba $STORED/sources/counts.txt || echo failed &
      done | grep failed
      langdu lexicon export -l out --source user | grep -c user; ls)");
  CHECK_MESSAGE(outcome.output == "12\nout\n", outcome.errors);
}

TEST_CASE("a closed pipe ends a command, and loses nothing") {
  const Workshop shop;
  for (const std::string signal : {"", "trap '' PIPE; "}) {
    CHECK(shop.run(signal + "yes 好 | langdu read -f pinyin | head -n 1").output == "hao3\n");
    // Nobody is left to read descriptor 3.
    const std::string closed = signal + "exec 3> >(:); wait $!; ";
    CHECK(shop.run(closed + "cp $STORED/user.sqlite out; langdu lexicon add -l out 银河 >&3")
              .status != 0);
    CHECK_CONTAINS(shop.run(kUseLexicon).output, "银河");
    shop.run(closed +
             "cp $STORED/ngram.transducer out; "
             "langdu train transducer $STORED/sources/spellings.tsv -o out >&3 2>&3");
    CHECK(shop.run("langdu transduce out ab; ls").output == "A B\nout\n");
  }
}

TEST_CASE("an engine goes on with its image when that is replaced or removed") {
  const Outcome outcome = Workshop().run(R"(
      cp "$IMAGE" out
      coproc langdu read --model out -f spoken
      ask() { echo "$1" >&"${COPROC[1]}"; read -r answer <&"${COPROC[0]}"; echo "$answer"; }
      ask 好
      langdu compile --only sandhi --with sandhi/tones.rules=$STORED/tones.rules -o out
      ask 老鼠
      langdu read --model out -f spoken 老鼠
      install $STORED/words.ngram out; ask 银行
      rm out; ask 2个)");
  CHECK_MESSAGE(outcome.output == "hao3\nlao2 shu3\nlao1 shu4\nyin2 hang2\nliang3 ge5\n",
                outcome.errors);
}

}  // namespace
}  // namespace langdu::test
