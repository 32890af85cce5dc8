#include "models/engine/model.h"

#include <optional>

#include "models/stage/image_layout.h"
#include "tests/support/check.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

std::string error_of_opening(const std::string& bytes) {
  const TemporaryFolder folder;
  return error_of([&] { open_model(folder.write("a.image", bytes)); });
}

std::string image_in_layout(std::optional<std::uint32_t> layout) {
  ImageWriter writer;
  writer.add_text("hanzi/anything", "");
  if (layout) writer.add_value("engine/layout", *layout);
  return writer.bytes();
}

TEST_CASE("only a front end in this release's layout is opened") {
  CHECK(error_of_opening(image_in_layout(kImageLayout)) == "no error");
  CHECK_CONTAINS(error_of_opening(image_in_layout(kImageLayout + 1)), "a newer release");
  CHECK_CONTAINS(error_of_opening(image_in_layout(kImageLayout - 1)), "an older release");
  CHECK_CONTAINS(error_of_opening(ImageWriter().bytes()), "other kind of model");
  CHECK((error_of_opening(image_in_layout(std::nullopt)) == "no error") == (kImageLayout == 1));
}

TEST_CASE("the advice to compile again is the front end's, not the container's") {
  const std::string cut = image_in_layout(kImageLayout).substr(0, 100);
  CHECK_CONTAINS(error_of_opening(cut), "; compile it again");
  CHECK_CONTAINS(error_of_opening(image_in_layout(kImageLayout + 1)), "; compile it again");
  CHECK_FALSE(contains(error_of([&] { Image::from_bytes(cut); }), "compile"));
}

}  // namespace
}  // namespace langdu::test
