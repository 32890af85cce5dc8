#include "lexicon/tag.h"

#include <algorithm>
#include <array>

namespace langdu {
namespace {

// clang-format off
constexpr std::array<std::string_view, kTagCount> kTagNames = {
    "x", "a", "ad", "ag", "an", "b", "c", "d", "df", "dg", "e", "eng", "f", "g", "h", "i", "j", "k",
    "l", "m", "mg", "mq", "n", "ng", "nr", "nrfg", "nrt", "ns", "nt", "nz", "o", "p", "q", "r",
    "rg", "rr", "rz", "s", "t", "tg", "u", "ud", "ug", "uj", "ul", "uv", "uz", "v", "vd", "vg",
    "vi", "vn", "vq", "w", "y", "z", "zg",
};
// clang-format on
static_assert(kTagNames.back() == "zg");

}  // namespace

std::string_view name_of(Tag tag) {
  const auto index = static_cast<std::size_t>(tag);
  return kTagNames[index < kTagCount ? index : 0];
}

std::optional<Tag> parse_tag(std::string_view name) {
  const auto* found = std::find(kTagNames.begin(), kTagNames.end(), name);
  if (found == kTagNames.end()) return std::nullopt;
  return static_cast<Tag>(found - kTagNames.begin());
}

}  // namespace langdu
