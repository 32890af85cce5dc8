#include "lexicon/claim.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/error.h"
#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"

namespace langdu::lexicon {
namespace {

template <std::size_t N>
using Names = std::array<std::string_view, N>;

constexpr Names<3> kScripts = {"both", "simplified", "traditional"};
constexpr Names<2> kRegions = {"cn", "tw"};
constexpr Names<5> kStandings = {"phrase", "counted", "headword", "corrected", "edited"};
constexpr Names<4> kKinds = {"common", "proper", "family", "removed"};

[[noreturn]] void refuse(std::string_view field, std::string_view expected) {
  throw Error(Fault::kInput, fmt::format("'{}' is not {}", field, expected));
}

template <class Enum, std::size_t N>
Enum parse_name(std::string_view name, const Names<N>& names, std::string_view what) {
  const auto* found = std::find(names.begin(), names.end(), name);
  if (found != names.end()) return static_cast<Enum>(found - names.begin());
  std::string choices;
  for (const std::string_view choice : names) {
    choices += fmt::format("{}{}", choices.empty() ? "" : ", ", choice);
  }
  refuse(name, fmt::format("a {} ({})", what, choices));
}

std::uint64_t parse_count(std::string_view field) {
  const auto count = number_in<std::int64_t>(field);
  if (!count || *count < 0) refuse(field, "a count (a whole number, 0 or more)");
  return static_cast<std::uint64_t>(*count);
}

double parse_weight(std::string_view field) {
  const auto weight = number_in<double>(field);
  if (!weight || !std::isfinite(*weight) || *weight <= 0) refuse(field, "a weight (above 0)");
  return *weight;
}

std::u32string parse_word(std::string_view field) {
  std::u32string word = to_utf32(field);
  check_entry_size(word);
  if (!is_all_hanzi(word)) refuse(field, "a word of hanzi alone");
  return word;
}

void check_length(const Claim& claim, std::size_t length, std::string_view field,
                  std::string_view unit) {
  if (length == 0 || length == claim.word.size()) return;
  throw Error(Fault::kInput, fmt::format("{} has {} hanzi, but '{}' has {} {}", to_utf8(claim.word),
                                         claim.word.size(), field, length, unit));
}

}  // namespace

Claim parse_claim(const ClaimFields& fields) {
  const auto& [word, reading, tag, count, region, kind, weight, script, simplified, source] =
      fields;
  Claim claim{.word = parse_word(word), .reading = parse_reading(reading)};
  check_length(claim, claim.reading.size(), reading,
               claim.reading.size() == 1 ? "syllable" : "syllables");
  if (!tag.empty()) {
    claim.tag = parse_tag(tag);
    if (!claim.tag) refuse(tag, "a part of speech (such as n, v, a, nr, ns or nz)");
  }
  if (!count.empty()) claim.count = parse_count(count);
  if (!region.empty()) claim.region = parse_name<Region>(region, kRegions, "region");
  if (!kind.empty()) claim.kind = parse_name<Kind>(kind, kKinds, "kind");
  if (!weight.empty()) claim.weight = parse_weight(weight);
  if (!script.empty()) claim.script = parse_script(script);
  if (!simplified.empty()) claim.simplified = parse_word(simplified);
  check_length(claim, claim.simplified.size(), simplified, "hanzi");
  if (!source.empty()) claim.source = source;
  return claim;
}

std::string claim_text(const Claim& claim) {
  const bool weighed = !claim.reading.empty() && claim.kind != Kind::kRemoved;
  return fmt::format(
      "{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}", to_utf8(claim.word), reading_text(claim.reading),
      claim.tag ? name_of(*claim.tag) : "", claim.count ? std::to_string(*claim.count) : "",
      claim.region == Region::kMainland ? "" : name_of(claim.region),
      claim.kind == Kind::kCommon ? "" : name_of(claim.kind),
      weighed ? fmt::format("{}", claim.weight) : "", claim.script ? name_of(*claim.script) : "",
      to_utf8(claim.simplified), claim.source);
}

void check_entry_size(std::u32string_view text) {
  if (text.size() <= kLongestEntry) return;
  constexpr std::size_t kExcerpt = 10;
  throw Error(Fault::kInput,
              fmt::format("an entry may have {} characters, and {}… has {}", kLongestEntry,
                          to_utf8(text.substr(0, kExcerpt)), text.size()));
}

bool is_all_hanzi(std::u32string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_ideograph);
}

std::string_view name_of(Script script) { return kScripts[static_cast<std::size_t>(script)]; }
std::string_view name_of(Region region) { return kRegions[static_cast<std::size_t>(region)]; }
std::string_view name_of(Kind kind) { return kKinds[static_cast<std::size_t>(kind)]; }

std::string_view name_of(Standing standing) {
  return kStandings[static_cast<std::size_t>(standing)];
}

Script parse_script(std::string_view name) { return parse_name<Script>(name, kScripts, "script"); }

Standing parse_standing(std::string_view name) {
  return parse_name<Standing>(name, kStandings, "standing");
}

}  // namespace langdu::lexicon
