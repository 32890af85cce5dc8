#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace langdu {

/// The PKU parts of speech with jieba's additions, under the names that their users know.
/// docs/lexicon.md explains them.
// clang-format off
enum class Tag : std::uint8_t {
  x, a, ad, ag, an, b, c, d, df, dg, e, eng, f, g, h, i, j, k, l, m, mg, mq, n, ng, nr, nrfg, nrt,
  ns, nt, nz, o, p, q, r, rg, rr, rz, s, t, tg, u, ud, ug, uj, ul, uv, uz, v, vd, vg, vi, vn, vq,
  w, y, z, zg,
};
// clang-format on

inline constexpr std::size_t kTagCount = static_cast<std::size_t>(Tag::zg) + 1;

/// The view ends with a zero byte.
std::string_view name_of(Tag tag);
std::optional<Tag> parse_tag(std::string_view name);

}  // namespace langdu
