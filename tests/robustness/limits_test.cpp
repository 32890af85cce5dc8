#include <fmt/core.h>

#include "tests/robustness/workshop.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

// Every command has 1 GB of addresses and 20 s of CPU. One that needs more is killed, or says that
// it is out of memory, and neither passes for a refusal.
struct Capped : Workshop {
  Outcome capped(std::string_view line) const {
    return run(fmt::format(R"(
        repeat() {{ yes "$1" | head -n "$2" | tr -d '\n'; }}
        ulimit -v 1000000 -t 20 -c 0; set +o pipefail
        {})",
                           line));
  }

  void check_refused(std::string_view line, std::string_view reason, int status = 1) const {
    const Outcome outcome = capped(line);
    INFO(line);
    CHECK(outcome.status == status);
    CHECK_CONTAINS(outcome.errors, reason);
    CHECK_MESSAGE(outcome.errors.size() < 500, "the message repeats the input");
  }

  void check_accepted(std::string_view line) const {
    const Outcome outcome = capped(line);
    INFO(line, "\n", outcome.errors.substr(0, 500));
    CHECK(outcome.status == 0);
  }
};

TEST_CASE_FIXTURE(Capped, "an endless line is refused, after the lines before it are answered") {
  const std::string reason = "standard input:2: a line may have at most 64 MiB";
  const std::string endless = "(echo 你好; tr '\\0' a </dev/zero) | langdu ";
  check_refused(endless + "read -f pinyin", reason);
  check_refused(endless + "read --ssml", reason);
  check_refused(endless + "read --jobs 2", reason);
  check_refused(endless + "transduce $STORED/ngram.transducer", reason);
  CHECK(capped(endless + "read -f pinyin").output == "ni3 hao3\n");
  check_refused("langdu read </dev/zero", "standard input:1: a line may have");
  check_refused("langdu decode --word-model none </dev/zero", "standard input:1: a line may have");
}

TEST_CASE_FIXTURE(Capped, "an endless SSML document is refused") {
  const std::string endless =
      "(echo '<speak>'; yes $(repeat 好 999)) | langdu read --ssml -f words";
  check_refused(endless + " >/dev/null", "may have");
  check_refused(endless + " --stream", "may have");
}

TEST_CASE_FIXTURE(Capped, "a line as long as a novel is read") {
  check_accepted("repeat 小老鼠有2个女儿， 100000 | langdu read -f spoken >/dev/null");
}

TEST_CASE_FIXTURE(Capped, "a corpus on one line is scored") {
  check_accepted("repeat '你 好 ' 400000 >corpus.txt; langdu eval segmentation corpus.txt");
}

TEST_CASE_FIXTURE(Capped, "a file that is too large is refused unread") {
  check_refused("truncate -s 3G big; langdu read --user-lexicon big 好",
                "big: a file must be smaller than 2 GiB");
}

TEST_CASE_FIXTURE(Capped, "SSML may be nested 100 deep") {
  const auto nested = [](int depth) {
    return fmt::format("(repeat '<s>' {0}; printf 好; repeat '</s>' {0}) | langdu read --ssml",
                       depth);
  };
  check_accepted(nested(100));
  check_refused(nested(101), "nested too deeply; the limit is 100");
  check_refused(nested(1000000), "nested too deeply");
}

TEST_CASE_FIXTURE(Capped, "entities that would expand do not") {
  folder.write("laughs.xml",
               "<!DOCTYPE speak [<!ENTITY a '哈哈'><!ENTITY b '&a;&a;'>]><speak>&b;</speak>");
  check_refused("langdu read --ssml -i laughs.xml", "expected &amp;");
}

TEST_CASE_FIXTURE(Capped, "an entry may have 1000 characters") {
  const std::string reason = "words:1: an entry may have 1000 characters";
  CHECK(capped("repeat 好 1000 >words; langdu read --user-lexicon words -f words -i words | wc -w")
            .output == "1\n");
  check_accepted("langdu lexicon import words -o words.sqlite");
  for (const char* const entry : {"repeat 好 1001", "repeat 好 3000000"}) {
    check_refused(fmt::format("{} >words; langdu read --user-lexicon words 好", entry), reason);
    check_refused("langdu lexicon import words -l words.sqlite", reason);
  }
  check_refused("(printf 'a\\t'; repeat 好 1001) >words; langdu read --user-lexicon words a",
                reason);
}

TEST_CASE_FIXTURE(Capped, "the number of alternatives has a limit") {
  check_accepted("langdu read --nbest 1000 -f words $(repeat 日文章鱼怎么说 20) >/dev/null");
  check_refused("langdu read --nbest 1001 好", "from 1 to 1000", 2);
  check_refused("langdu read --variants 1001 好", "from 1 to 1000", 2);
  check_refused("repeat 好 30000 | langdu read --nbest 2", "20000");
  check_refused("repeat 好 20000 | langdu read --nbest 1000", "not 1000 times 20000");
  check_refused("repeat 好 20000 | langdu read --variants 1000", "not 1000 times 20000");
  folder.write("loops.att", "0 0 a a 1\n0 0 b b 1\n0\n");
  check_refused("langdu fst best --nbest 4000000000 loops.att", "limit of 2000000 states");
  folder.write("long-paths.att", "0 0 a a 1\n0\n");
  check_refused("langdu fst best --nbest 4000000000 long-paths.att", "limit of 50000000 arcs");
}

TEST_CASE_FIXTURE(Capped, "a machine that outgrows its limit is refused") {
  folder.write("twins.att", "0 1 a a 1\n0 2 a a 2\n1 1 b b 1\n2 2 b b 2\n1 3 c c\n2 3 d d\n3\n");
  check_refused("langdu fst determinize twins.att", "states");
  check_refused("echo '0 4000000000 a a' | langdu fst info", "expected a state from 0 to");
  check_refused("langdu fst power --times 1000000000 twins.att", "states");
  check_refused(
      "(seq -f '0 0 a a %g' 30000; echo 0) >fan.att;"
      "langdu fst compose --max-arcs 1000000 fan.att fan.att",
      "composition passed its limit");
  for (const char* const rule :
       {R"(rule: "x" -> "y" / "a" .{40} _;)", R"(rule: "a"{1000}{1000}{1000};)"}) {
    folder.write("large.rules", rule);
    check_refused("langdu fst rules large.rules", "large.rules:1:");
  }
  folder.write("large.rules", R"(rule: .* "a" .{40} -> "y";)");
  check_refused("langdu read --rules large.rules 好", "large.rules");
}

TEST_CASE_FIXTURE(Capped, "nesting in rule and tree files has limits") {
  const std::string parse = " >deep.rules; langdu fst rules deep.rules";
  check_refused("(printf 'rule: '; repeat '(' 1000000)" + parse, "nested more than 50 deep");
  check_refused("(printf 'rule: 1'; repeat '?' 1000000)" + parse, "nested more than 200 deep");
  check_refused(
      "(echo 'let f0(X) = X X;'; for n in {1..40}; do"
      "  echo \"let f$n(X) = f$((n - 1))(X 1) f$((n - 1))(X 2);\"; done)" +
          parse,
      "parts");
  check_refused(
      "for n in {0..30}; do echo \"import \\\"$((n + 1))\\\";\" >$n; done;"
      "langdu fst rules 0",
      "imports are nested more than 20 deep");
  check_refused(
      "(echo 'langdu trees 1'; echo 'tree a'; yes 'if _ 1' | head -n 1000000) >deep.trees;"
      "langdu fst trees deep.trees",
      "deep.trees:1004: a tree may be at most 1000 deep");
}

}  // namespace
}  // namespace langdu::test
