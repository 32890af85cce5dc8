#include "core/image/image.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

TEST_CASE("the default image is under 40 MB") {
  CHECK(Image::open(build_path("langdu.image")).size() < 40'000'000);
}

TEST_CASE("the small image is under 10 MB, and every stage works with it") {
  const TemporaryFolder folder;
  const std::string image = folder / "small.image";
  CHECK(shell("langdu compile --profile small").status == 2);
  const Outcome compiled = shell("langdu compile --profile small -o " + image);
  REQUIRE_MESSAGE(compiled.status == 0, compiled.errors);
  CHECK(Image::open(image).size() < 10'000'000);

  const std::string with_small = " --model " + image;
  const std::pair<const char*, const char*> cases[] = {
      {"-f words", "王建国和学生们去了布朗士维克。"},
      {"-f normalized", "2024年涨了3.5%。"},
      {"-f pinyin", "銀行的行長還沒來。"},
      {"-f spoken", "小老鼠有2个女儿。"},
      {"-f spoken", "打开 the book，看看 Blinter。"},
      {"-f spoken --latin mandarin", "Mark"},
      {"-f prosody", "我们明天去北京，后天回来。"},
      {"-f ipa", "一会儿见。"}};
  for (const auto& example : cases) {
    const std::string read = std::string("langdu read ") + example.first;
    const Outcome small = shell(read + with_small, example.second);
    CHECK(small.status == 0);
    CHECK(small.output == shell(read, example.second).output);
  }
}

}  // namespace
}  // namespace langdu::test
