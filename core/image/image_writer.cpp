#include <fmt/core.h>

#include <cstring>

#include "core/error.h"
#include "core/image/image.h"
#include "core/image/image_format.h"

namespace langdu {

void ImageWriter::add_text(std::string_view name, std::string_view bytes) {
  if (name.size() >= sizeof(image_format::Section::name)) {
    throw Error(Fault::kLimit, fmt::format("the section name {} is too long", name));
  }
  if (!sections_.emplace(name, bytes).second) {
    throw Error(Fault::kArgument, fmt::format("the section {} was added twice", name));
  }
}

std::string ImageWriter::bytes(std::uint64_t fingerprint) const {
  using namespace image_format;
  std::string image(sizeof(Header) + sections_.size() * sizeof(Section), '\0');
  std::size_t directory_offset = sizeof(Header);
  for (const auto& [name, contents] : sections_) {
    image.resize((image.size() + kAlignment - 1) / kAlignment * kAlignment);
    Section section{{}, image.size(), contents.size()};
    name.copy(section.name.data(), name.size());
    std::memcpy(&image[directory_offset], &section, sizeof section);
    directory_offset += sizeof section;
    image += contents;
  }

  Header header{{}, kByteOrder, kVersion, image.size(), fingerprint, sections_.size(), 0, 0};
  kMagic.copy(header.magic.data(), kMagic.size());
  header.body_checksum = XXH3_64bits(image.data() + sizeof header, image.size() - sizeof header);
  header.header_checksum = checksum_of(header);
  std::memcpy(image.data(), &header, sizeof header);
  return image;
}

}  // namespace langdu
