#include "lexicon/store.h"

#include "lexicon/editor.h"
#include "tests/lexicon/small_lexicon.h"
#include "tests/support/check.h"

namespace langdu::lexicon {
namespace {

void edit(const test::SmallLexicon& small, std::string rows) {
  Database database(small.path, Database::Access::kEdit);
  Editor(database).apply(parse_word_list({"list.tsv", std::move(rows)}), "list.tsv");
  database.commit();
}

std::string refusal_of(const std::string& path) {
  return test::error_of([&] { read_contents(path); });
}

TEST_CASE("an edit wins, reaches the other script and replaces the one before") {
  const test::SmallLexicon small;
  edit(small, "银行\tyin2 xing2\tnz\t5\n");
  CHECK(small.readings(U"銀行") == "yin2 xing2, yin2 hang2");
  edit(small, "银行\tyin1 hang2\n");
  CHECK(small.readings(U"银行") == "yin1 hang2, yin2 hang2");
  const Entry entry = small.entry(U"银行");
  CHECK((entry.readings.at(0).edited && !entry.readings.at(1).edited));
  CHECK((entry.tag == Tag::nz && entry.count == 5 && entry.standing == Standing::kEdited));
}

TEST_CASE("of a list's readings for one word the first is the best") {
  const test::SmallLexicon small;
  edit(small, "拼音,词语\nzhāo yáng,朝阳\ncháo yáng,朝阳\n");
  CHECK(small.readings(U"朝阳") == "zhao1 yang2, chao2 yang2");
}

TEST_CASE("a removal hides a word or a reading until it is added again") {
  const test::SmallLexicon small;
  edit(small, "word\treading\tkind\n银行\t\tremoved\n东西\tdong1 xi5\tremoved\n行\t\tremoved\n");
  CHECK(small.entry(U"银行").text.empty());
  CHECK(small.entry(U"銀行").text.empty());
  CHECK(small.readings(U"东西") == "dong1 xi1");
  CHECK(small.entry(U"行").standing == Standing::kPhrase);
  CHECK(small.readings(U"行") == "xing2, hang2");
  edit(small, "银行\n");
  CHECK(small.entry(U"银行").count == 700);
}

TEST_CASE("a bad row is named by file and line and changes nothing") {
  const test::SmallLexicon small;
  const std::uint64_t before = fingerprint_of(small.path);
  const auto refusal = [&](const std::string& row) {
    return test::error_of([&] { edit(small, "朗读\tlang3 du2\n" + row + "\n"); });
  };
  CHECK_CONTAINS(refusal("银行\tyin2"), "list.tsv:2: 银行 has 2 hanzi, but 'yin2' has 1 syllable");
  CHECK_CONTAINS(refusal("银行\tyin2 hnag2"), "list.tsv:2: 'hnag2' is not a Mandarin syllable");
  CHECK_CONTAINS(refusal("银行\t\tnoun"), "list.tsv:2: 'noun' is not a part of speech");
  CHECK_CONTAINS(refusal("银行\t\tn\t-1"), "list.tsv:2: '-1' is not a count");
  CHECK_CONTAINS(refusal("银行\t\t\t\thk"), "list.tsv:2: 'hk' is not a region (cn, tw)");
  CHECK_CONTAINS(refusal("B超\tbi4 chao1"), "list.tsv:2: 'B超' is not a word of hanzi");
  CHECK_CONTAINS(refusal("银行\t\t\t\t\t\t\t\t\twiki"), "list.tsv:2: 'wiki' is not in");
  CHECK_CONTAINS(refusal("𫟼\tda2\t\t\t\tremoved"), "list.tsv:2: da2 is the last reading of 𫟼");
  CHECK(fingerprint_of(small.path) == before);
}

TEST_CASE("the fingerprint follows the content, whoever changes it") {
  const test::SmallLexicon small;
  const std::uint64_t before = fingerprint_of(small.path);
  CHECK(fingerprint_of(test::SmallLexicon().path) == before);
  small.run_sql("UPDATE words SET count = 701 WHERE count = 700");
  CHECK(fingerprint_of(small.path) != before);
}

TEST_CASE("the fingerprint sees a change that is still in the write-ahead log") {
  const test::SmallLexicon small;
  Database other(small.path, Database::Access::kRead);
  other.execute("COMMIT; PRAGMA journal_mode = WAL");
  const std::uint64_t before = fingerprint_of(small.path);
  other.execute("UPDATE words SET count = 701 WHERE count = 700");
  const std::uint64_t after = fingerprint_of(small.path);
  CHECK(after != before);
  CHECK(fingerprint_of(small.path) == after);
}

TEST_CASE("a row that another program spoiled is named") {
  const test::SmallLexicon small;
  small.run_sql("INSERT INTO readings (word, reading) VALUES ('朗读', 'lang3')");
  CHECK_CONTAINS(refusal_of(small.path), "in the row for 朗读 from the source user: 朗读 has 2");
}

TEST_CASE("missing, foreign, newer and cut-off files are refused") {
  const test::SmallLexicon small;
  CHECK(is_lexicon(small.path));
  CHECK(!is_lexicon(small.folder / "none"));
  CHECK_CONTAINS(refusal_of(small.folder / "none"), "No such file");
  const std::string text = small.folder.write("text", std::string(200, 't'));
  CHECK(!is_lexicon(text));
  CHECK_CONTAINS(refusal_of(text), "is not a langdu lexicon");
  const std::string cut = small.folder.write("cut", read_bytes(small.path).substr(0, 9000));
  CHECK_CONTAINS(refusal_of(cut), "is damaged");
  small.run_sql("PRAGMA user_version = 2");
  CHECK_CONTAINS(refusal_of(small.path), "version 2, and this langdu reads up to version 1");
  const test::SmallLexicon foreign;
  foreign.run_sql("PRAGMA application_id = 7");
  CHECK_CONTAINS(refusal_of(foreign.path), "is not a langdu lexicon");
}

}  // namespace
}  // namespace langdu::lexicon
