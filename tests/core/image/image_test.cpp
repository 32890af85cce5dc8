#include "core/image/image.h"

#include <map>

#include "core/image/atomic_file.h"
#include "core/image/double_array.h"
#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

std::string sample_image() {
  ImageWriter writer;
  writer.add("numbers", std::vector<std::uint32_t>{1, 2, 3});
  writer.add_text("greeting", "hello");
  writer.add_text("empty", "");
  return writer.bytes(42);
}

TEST_CASE("an image gives back its sections") {
  const TemporaryFolder folder;
  const Image image = Image::open(folder.write("a.image", sample_image()));
  CHECK(image.fingerprint() == 42);
  CHECK(image.text("greeting") == "hello");
  CHECK(image.text("empty").empty());
  CHECK(image.array<std::uint32_t>("numbers")[2] == 3);
  CHECK_CONTAINS(error_of([&] { image.text("absent"); }), "no section absent");
  CHECK_CONTAINS(error_of([&] { image.array<std::uint64_t>("numbers"); }), "wrong size");
}

TEST_CASE("an image that is cut off or changed anywhere is refused") {
  const std::string whole = sample_image();
  const TemporaryFolder folder;
  for (std::size_t index = 0; index < whole.size(); ++index) {
    std::string changed = whole;
    changed[index] ^= 0x10;
    for (const std::string& bytes : {whole.substr(0, index), changed}) {
      CHECK_THROWS_AS(Image::open(folder.write("bad.image", bytes)), Error);
      CHECK_THROWS_AS(Image::from_bytes(bytes), Error);
    }
  }
  std::string newer = whole;
  newer[12] = 99;
  CHECK_CONTAINS(error_of([&] { Image::from_bytes(newer); }), "format 99");
  CHECK_CONTAINS(error_of([&] { Image::open(folder.path()); }), "not a langdu image");
}

TEST_CASE("replacing an image leaves the one that is open whole") {
  const TemporaryFolder folder;
  const std::string path = folder.write("a.image", sample_image());
  const Image old = Image::open(path);
  write_file(path, ImageWriter().bytes(7));
  CHECK(old.text("greeting") == "hello");
  CHECK(error_of([&] { old.check_unchanged(); }) == "no error");
  CHECK(Image::open(path).fingerprint() == 7);
}

TEST_CASE("an open image notices when its own file is written over, unless with the same bytes") {
  const TemporaryFolder folder;
  const std::string whole = sample_image();
  const std::string path = folder.write("a.image", whole);
  const Image image = Image::open(path);
  const auto error_after_copying = [&](const std::string& bytes) {
    REQUIRE(shell("sleep 0.02; cp " + folder.write("new", bytes) + " " + path).status == 0);
    return error_of([&] { image.check_unchanged(); });
  };
  CHECK(error_after_copying(whole) == "no error");
  CHECK_CONTAINS(error_after_copying(""), "overwritten while in use");
  CHECK_CONTAINS(error_after_copying(whole.substr(0, whole.size() - 1) + "!"), "overwritten");
  CHECK(error_after_copying(whole) == "no error");
  CHECK(image.text("greeting") == "hello");

  CHECK_CONTAINS(error_after_copying(""), "overwritten");
  write_file(path, whole);
  CHECK_CONTAINS(error_of([&] { image.check_unchanged(); }), "overwritten");
}

TEST_CASE("a file that is never committed changes nothing and leaves nothing") {
  const TemporaryFolder folder;
  const std::string path = folder.write("file", "old");
  AtomicFile(path).append("new");
  CHECK(read_bytes(path) == "old");
  CHECK(shell("ls " + folder.path()).output == "file\n");
}

TEST_CASE("a double array finds what a map finds") {
  std::uint32_t seed = 1;
  const auto random_key = [&] {
    std::u16string key;
    do {
      seed = seed * 1664525 + 1013904223;
      key += static_cast<char16_t>(1 + (seed >> 8U) % (seed >> 29U == 0 ? 60000 : 12));
    } while ((seed >> 20U & 3U) != 0);
    return key;
  };
  std::map<std::u16string, std::uint32_t> expected;
  for (std::uint32_t value = 0; value < 5000; ++value) expected.emplace(random_key(), value);
  const std::vector<DoubleArray::Item> items(expected.begin(), expected.end());
  const std::vector<DoubleArray::Node> nodes = DoubleArray::build(items);
  const DoubleArray trie(nodes);
  CHECK(trie.items() == items);
  for (int round = 0; round < 5000; ++round) {
    const std::u16string key = random_key();
    CHECK(trie.find(key) == (expected.contains(key) ? expected[key] : DoubleArray::kNoValue));
  }
  CHECK(DoubleArray().find(u"a") == DoubleArray::kNoValue);
  CHECK_THROWS_AS(DoubleArray::build({{u"a", 1}, {u"a", 2}}), Error);
}

}  // namespace
}  // namespace langdu::test
