#include <fmt/core.h>

#include "core/text/text_file.h"
#include "lexicon/store.h"
#include "tests/robustness/workshop.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

// The ways to spoil the file `bad`, and what the refusal then says.
struct Damage {
  std::string_view command;
  std::string_view reason;
};

void check_refusals(std::string_view original, std::initializer_list<std::string_view> uses,
                    std::initializer_list<Damage> damages) {
  const Workshop shop;
  for (const Damage& damage : damages) {
    shop.run(fmt::format(R"(rm -rf bad; cp "{}" bad
        poke() {{ printf "$2" | dd of=bad bs=1 seek="$1" conv=notrunc; }}
        {})",
                         original, damage.command));
    for (const std::string_view use : uses) {
      INFO(damage.command, "; ", use);
      const Outcome outcome = shop.run(use);
      CHECK(outcome.status == 1);
      CHECK_CONTAINS(outcome.errors, "bad");
      CHECK_CONTAINS(outcome.errors, damage.reason);
    }
  }
}

TEST_CASE("a cut-off, damaged, foreign or newer image gives an error") {
  check_refusals("$IMAGE", {"langdu read --model bad -f json 好"},
                 {{"truncate -s -1 bad", "cut off"},
                  {"truncate -s 20 bad", "cut off"},
                  {"echo >>bad", "too long"},
                  {"poke 100 damage", "checksum"},
                  {"poke $(($(stat -c %s bad) / 2)) damage", "checksum"},
                  {"poke 12 c", "format 99"},
                  {": >bad", "not a langdu image"},
                  {"rm bad; mkdir bad", "not a langdu image"},
                  {"rm bad; mkfifo bad", "not a langdu image"},
                  {"cp $STORED/words.ngram bad", "not a langdu image"},
                  {"cp $STORED/prompts.translation bad", "compile"}});
}

TEST_CASE("so does such a translation model, with advice that fits") {
  check_refusals("$STORED/prompts.translation", {"langdu translate bad i"},
                 {{"truncate -s -1 bad", "train translation"},
                  {"poke 3000 damage", "train translation"},
                  {"poke 12 c", "format 99"},
                  {"cp \"$IMAGE\" bad", "not a translation model"}});
}

TEST_CASE("so does such a lexicon, however it is used") {
  check_refusals(
      "$STORED/user.sqlite",
      {"langdu read --model bad 好", "langdu read --user-lexicon bad 好", "langdu compile bad",
       "langdu lexicon export -l bad", "langdu lexicon add -l bad 银河"},
      {{"truncate -s 9000 bad", "damaged"},
       {"poke 8192 damage", "damaged"},
       {"poke 63 c", "version 99"},
       {"poke 68 else", "not a langdu lexicon"}});
}

TEST_CASE("a lexicon that is cut off anywhere is refused") {
  const std::string whole = read_bytes(source_path("tests/stored/0.1/lexicon.sqlite"));
  const TemporaryFolder folder;
  for (std::size_t size = 0; size < whole.size(); size += 499) {
    const std::string cut = folder.write("cut", whole.substr(0, size));
    const std::string error = error_of([&] { lexicon::read_contents(cut); });
    CHECK_MESSAGE(contains(error, cut), size, " bytes: ", error);
  }
}

TEST_CASE("a user lexicon may come through a pipe") {
  CHECK(shell("langdu read --user-lexicon <(echo '银行 yin1 xing1') -f pinyin 银行").output ==
        "yin1 xing1\n");
}

}  // namespace
}  // namespace langdu::test
