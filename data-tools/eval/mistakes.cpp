#include "data-tools/eval/mistakes.h"

#include <algorithm>

#include "core/text/utf8.h"
#include "data-tools/eval/scores.h"

namespace langdu::eval {
namespace {

constexpr std::size_t kContext = 8;
constexpr std::size_t kCountColumn = 1;

void sort_by_count(Section& section) {
  std::stable_sort(section.rows.begin(), section.rows.end(), [](const auto& a, const auto& b) {
    return std::get<std::size_t>(a[kCountColumn]) > std::get<std::size_t>(b[kCountColumn]);
  });
}

}  // namespace

std::string slice(std::u32string_view text, corpora::CharSpan span) {
  return to_utf8(text.substr(span.begin, span.size()));
}

void Mistakes::add(const Mistake& mistake, std::u32string_view sentence, corpora::CharSpan where,
                   std::size_t line) {
  Occurrences& occurrences = seen_[mistake];
  ++occurrences.count;
  if (occurrences.examples.size() == detail_.examples) return;
  occurrences.examples.push_back(
      {slice(sentence, {where.begin - std::min(where.begin, kContext), where.begin}),
       slice(sentence, where), slice(sentence, {where.end, where.end + kContext}), line});
}

Section Mistakes::by_kind() const {
  std::map<std::string, std::size_t> counts;
  std::size_t total = 0;
  for (const auto& [mistake, occurrences] : seen_) {
    counts[mistake.kind] += occurrences.count;
    total += occurrences.count;
  }
  Section section{"kinds", "Errors by kind", {"corpus", "count", "share", "kind"}};
  for (const auto& [kind, count] : counts) {
    section.rows.push_back({corpus_, count, Ratio{count, total}.share(), kind});
  }
  sort_by_count(section);
  return section;
}

Section Mistakes::commonest() const {
  Section section{"errors",
                  "The commonest errors",
                  {"corpus", "count", "kind", "text", "expected", "found", "examples"}};
  for (const auto& [mistake, occurrences] : seen_) {
    if (mistake.kind.find(detail_.kind) == std::string::npos) continue;
    section.rows.push_back({corpus_, occurrences.count, mistake.kind, mistake.text,
                            mistake.expected, mistake.found, occurrences.examples});
  }
  sort_by_count(section);
  section.rows.resize(std::min(section.rows.size(), detail_.errors));
  return section;
}

Report Mistakes::report(std::string measure, Section scores) const {
  return {std::move(measure), {std::move(scores), by_kind(), commonest()}};
}

}  // namespace langdu::eval
