#include "data-tools/lexicon/lookup.h"

#include <fmt/core.h>

#include <set>

#include "core/text/utf8.h"
#include "lexicon/word_list.h"

namespace langdu::cli {
namespace {

using lexicon::Claim;
using lexicon::Entry;
using lexicon::Kind;
using lexicon::Reading;

std::string sources_of(const Reading& reading, const std::vector<Claim>& claims) {
  std::set<std::string_view> names;
  for (const Claim& claim : claims) {
    if (claim.kind != Kind::kRemoved && claim.reading == reading.syllables &&
        claim.region == reading.region) {
      names.insert(claim.source);
    }
  }
  std::string text;
  for (const std::string_view name : names) text += fmt::format(" {}", name);
  return text;
}

std::string heading_of(lexicon::Snapshot& lexicon, const Entry& entry) {
  std::string line =
      fmt::format("{}  tag {}, count {}, standing {}, script {}", to_utf8(entry.text),
                  name_of(entry.tag), entry.count, name_of(entry.standing), name_of(entry.script));
  if (entry.simplified != entry.text) line += fmt::format(" for {}", to_utf8(entry.simplified));
  const auto hanzi = entry.text.size() == 1 ? lexicon.find_hanzi(entry.text[0]) : std::nullopt;
  if (hanzi && hanzi->radical != 0) line += fmt::format(", radical {}", int{hanzi->radical});
  return line + '\n';
}

std::string describe_entry(lexicon::Snapshot& lexicon, const Entry& entry) {
  std::vector<Claim> claims = lexicon.claims_about(entry.text);
  for (const Claim& claim : lexicon.claims_about(entry.simplified)) claims.push_back(claim);
  std::string text = heading_of(lexicon, entry);
  std::size_t width = 0;
  for (const Reading& reading : entry.readings) {
    width = std::max(width, reading_text(reading.syllables).size());
  }
  for (const Reading& reading : entry.readings) {
    const std::string_view use = reading.family_name ? " (family name)"
                                 : reading.proper    ? " (proper name)"
                                                     : "";
    text += fmt::format("  {:{}}  {} {:5.1f}% {}{}\n", reading_text(reading.syllables), width,
                        name_of(reading.region), 100 * reading.evidence,
                        sources_of(reading, claims), use);
  }
  return entry.readings.empty() ? text + "  read hanzi by hanzi\n" : text;
}

}  // namespace

std::optional<std::string> describe_word(lexicon::Snapshot& lexicon, std::string_view word) {
  if (const auto entry = lexicon.find(to_utf32(word))) return describe_entry(lexicon, *entry);
  std::string text;
  for (const lexicon::EnglishWord& english : lexicon.find_english(word)) {
    text += fmt::format("  {}\n", english.phones);
  }
  if (text.empty()) return std::nullopt;
  return fmt::format("{}  English\n{}", word, text);
}

std::string settled_rows(const Entry& entry) {
  std::vector<Claim> claims = {{.word = entry.text,
                                .tag = entry.tag,
                                .count = entry.count,
                                .script = entry.script,
                                .simplified = entry.simplified,
                                .source = ""}};
  for (const Reading& reading : entry.readings) {
    const Kind named = reading.family_name ? Kind::kFamily : Kind::kProper;
    claims.push_back({.word = entry.text,
                      .reading = reading.syllables,
                      .region = reading.region,
                      .kind = reading.common ? Kind::kCommon : named,
                      .weight = reading.evidence,
                      .source = ""});
  }
  return lexicon::word_list_rows(std::move(claims));
}

}  // namespace langdu::cli
