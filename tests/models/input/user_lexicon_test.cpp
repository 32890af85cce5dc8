#include "lexicon/database.h"
#include "tests/models/input/reading.h"
#include "tests/support/check.h"
#include "tests/support/temporary_folder.h"

namespace langdu {
namespace {

using test::Reading;

struct UserFiles {
  Reading with(const std::vector<std::string>& contents, const char* markup = "markdown",
               const char* region = "cn") const {
    std::vector<std::string> paths;
    paths.reserve(contents.size());
    for (const std::string& each : contents) {
      paths.push_back(folder.write("user" + std::to_string(paths.size()), each));
    }
    return Reading(markup, paths, region);
  }

  test::TemporaryFolder folder;
};

TEST_CASE_FIXTURE(UserFiles, "an entry wins where the segmenter would cut elsewhere") {
  Reading reading = with({"行卡\txing2 qia3\tnz\n"});
  CHECK(reading.as("words", "银行卡片") == "银 行卡 片");
  CHECK(reading.as("pinyin", "银行卡片") == "yin2 xing2 qia3 pian4");
  const langdu_word word = reading.words().at(1);
  CHECK(std::string(word.source) + " " + word.pos == "user nz");
}

TEST_CASE_FIXTURE(UserFiles,
                  "readings are taken as people write them, in tables as people save them") {
  for (const char* file : {"绿行\tlv3 hang2", "绿行\tlu:3 hang2\n", "绿行\tlǚ háng", "绿行\tlǚháng",
                           "绿行,lü3hang2\r\n", "绿行 lv3 hang2 n", "lv3 hang2\t绿行",
                           "\uFEFF拼音;词语\nLv3 Hang2;绿行"}) {
    CHECK_MESSAGE(with({file}).as("pinyin", "绿行和綠行") == "lv3 hang2 he2 lv3 hang2", file);
  }
}

TEST_CASE_FIXTURE(UserFiles, "jieba's user dictionary has optional counts and tags") {
  Reading reading =
      with({"行卡 5\n片机 3 n\n机票和 nz\nEdu Trust认证 2000\nC++ 3 lang\n天气 0\n我们的"});
  CHECK(reading.as("words", "银行卡片机") == "银 行卡 片机");
  CHECK(reading.as("words", "我们的Edu Trust认证和C++") == "我们的 Edu Trust认证 和 C++");
  reading.read("天气");
  CHECK(reading.words().at(0).source == std::string("dictionary"));
}

TEST_CASE_FIXTURE(UserFiles, "spaced and tabbed rows may share a file") {
  Reading tabbed = with({"深度学习 100 n\n机器学习\t100\tn\n银行 yin2 xing2\n卡拉 OK\n"});
  CHECK(tabbed.as("words", "深度学习和机器学习") == "深度学习 和 机器学习");
  CHECK(tabbed.as("pinyin", "银行") == "yin2 xing2");
  tabbed.read("卡拉 OK");
  CHECK(tabbed.words().size() == 1);
  Reading spaced = with({"甲乙 1\n丙丁 1\n戊己 1\n庚辛 1\n壬癸 1\nSQL\tS IY1 K W AH0 L\n"});
  CHECK(spaced.as("pinyin", "SQL") == "S IY1 K W AH0 L");
}

TEST_CASE_FIXTURE(UserFiles, "an unknown tag counts as n") {
  for (const char* file :
       {"深度学习 10 ORG", "深度学习 ORG", "深度学习 10 B-Term", "深度学习 10 术语"}) {
    Reading reading = with({file});
    CHECK_MESSAGE(reading.as("normalized", "深度学习") == "深度学习", file);
    const langdu_word word = reading.words().at(0);
    CHECK_MESSAGE(std::string(word.source) + " " + word.pos == "user n", file);
  }
}

TEST_CASE_FIXTURE(UserFiles, "a lexicon in SQLite gives its owner's rows") {
  lexicon::Database database("user.sqlite", lexicon::Database::Access::kCreate);
  database.execute(
      "INSERT INTO readings (word, reading) VALUES ('行卡', 'xing2 qia3');"
      "INSERT INTO words (word, source) VALUES ('银行', 'jieba');");
  const std::string path = folder.write("user.sqlite", database.commit_to_bytes());
  CHECK(Reading("markdown", {path}).as("pinyin", "银行卡") == "yin2 xing2 qia3");
}

TEST_CASE_FIXTURE(UserFiles, "later files win over earlier, and markup over all") {
  Reading reading = with({"银行\tyin1 hang1\n银河\tyin1 he1", "银行\tyin4 hang4\n银河"}, "inline");
  CHECK(reading.as("pinyin", "银行银河") == "yin4 hang4 yin1 he1");
  CHECK(reading.as("pinyin", "银{行|xing2}") == "yin4 xing2");
}

TEST_CASE_FIXTURE(UserFiles, "a word without a reading is read as it is without the entry") {
  const char* const file =
      "还房贷 10 v\n第三行 10 n\n曾小贤 10 nr\n查理 nr\n两个人\n垃圾袋\n5G行业";
  const char* const text = "我每月还房贷，看第三行，曾小贤来了，查理，两个人，垃圾袋，5G行业";
  for (const char* region : {"cn", "tw"}) {
    CHECK(with({file}, "markdown", region).as("spoken", text) ==
          with({}, "markdown", region).as("spoken", text));
  }
  CHECK(with({file}).as("words", "我还房贷") == "我 还房贷");
  CHECK(with({}, "inline").as("pinyin", "我每月{还房贷|}") == "wo3 mei3 yue4 huan2 fang2 dai4");
}

TEST_CASE_FIXTURE(UserFiles, "a word's edges hold when its reading is chosen") {
  CHECK(with({"长跑队"}).as("pinyin", "校长跑队") == "xiao4 chang2 pao3 dui4");
}

TEST_CASE_FIXTURE(UserFiles, "the tag nr selects the reading of a family name") {
  CHECK(with({"单位强 nr\n解题王 nr"}).as("pinyin", "单位强，解题王们") ==
        "shan4 wei4 qiang2 ， xie4 ti2 wang2 men5");
}

TEST_CASE_FIXTURE(UserFiles, "the text's context does not reread what is said in its place") {
  CHECK(with({"重大\t重庆大学"}).as("pinyin", "重大") == "chong2 qing4 da4 xue2");
}

TEST_CASE_FIXTURE(UserFiles, "entries that overlap cover as much as they can") {
  CHECK(with({"研究生\n研究\n生命"}).as("words", "研究生命") == "研究 生命");
}

TEST_CASE_FIXTURE(UserFiles, "an entry of one hanzi leaves the dictionary's words alone") {
  CHECK(with({"行\thang2"}).as("pinyin", "进行，行") == "jin4 xing2 ， hang2");
}

TEST_CASE_FIXTURE(UserFiles, "entries may be letters and emoji, but not part of a word") {
  Reading reading = with({"WTO\t世贸\nSQL\tS IY1 K W AH0 L\n👍\t点赞\nT恤\txue4\nAI\tai4"});
  CHECK(reading.as("pinyin", "ＷＴＯ SQL👍T恤") ==
        "shi4 mao4 S IY1 K W AH0 L dian3 zan4 T IY1 xue4");
  CHECK(reading.as("pinyin", "AI MAIN") == "ai4 M EY1 N");
}

TEST_CASE_FIXTURE(UserFiles, "sandhi applies to an entry, but a name keeps its 一") {
  Reading reading = with({"一汽\tyi1 qi4\tnt\n一气\tyi1 qi4\n马场\tma3 chang3"});
  CHECK(reading.as("spoken", "一汽，一气，马场") == "yi1 qi4 ， yi2 qi4 ， ma2 chang3");
}

TEST_CASE_FIXTURE(UserFiles, "a reading for Taiwan is used there only") {
  const std::string file = "word,reading,region\n银行,yin1 hang1,\n银行,yin4 hang4,tw\n";
  CHECK(with({file}).as("pinyin", "银行") == "yin1 hang1");
  CHECK(with({file}, "markdown", "tw").as("pinyin", "银行") == "yin4 hang4");
}

TEST_CASE_FIXTURE(UserFiles, "a bad row is named") {
  CHECK_CONTAINS(test::error_of([&] { with({"好\thao3\n银行\tyin2\n"}); }),
                 "user0:2: 银行 has 2 hanzi, but 'yin2' has 1 syllable");
  CHECK_CONTAINS(test::error_of([&] { with({"银行\tyin2 hnag2\n"}); }), "user0:1: 'hnag2' is not");
  CHECK_CONTAINS(test::error_of([&] { Reading("none", {folder / "absent"}); }), "cannot open");
}

}  // namespace
}  // namespace langdu
