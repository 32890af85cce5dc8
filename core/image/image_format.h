#pragma once

#include <xxhash.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

/// An image is a header, a directory sorted by name, then the sections.
namespace langdu::image_format {

inline constexpr std::string_view kMagic = "\x89LANGDU\n";
inline constexpr std::uint32_t kByteOrder = 0x01020304;
inline constexpr std::size_t kAlignment = 64;

/// Of the container alone. Each kind of model states the version of its sections in one of them.
inline constexpr std::uint32_t kVersion = 1;

struct Header {
  std::array<char, 8> magic;
  std::uint32_t byte_order;
  std::uint32_t version;
  std::uint64_t size;
  std::uint64_t fingerprint;
  std::uint64_t section_count;
  std::uint64_t body_checksum;    ///< Of all that follows the header.
  std::uint64_t header_checksum;  ///< Of the fields above.
};
static_assert(sizeof(Header) == 56);

struct Section {
  std::array<char, 64> name;  ///< Ends with a zero byte.
  std::uint64_t offset;
  std::uint64_t size;
};
static_assert(sizeof(Section) == 80);

inline std::uint64_t checksum_of(const Header& header) {
  return XXH3_64bits(&header, offsetof(Header, header_checksum));
}

}  // namespace langdu::image_format
