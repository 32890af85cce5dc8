#pragma once

#include <compare>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "data-tools/corpora/segmented.h"
#include "data-tools/eval/report.h"

namespace langdu::eval {

/// How much of the errors a report shows.
struct Detail {
  std::size_t errors = 20;
  std::size_t examples = 1;  ///< For each error.
  std::string kind = {};     ///< Lists only errors whose kind contains this.
};

struct Mistake {
  std::string kind;
  std::string text;
  std::string expected;
  std::string found;

  auto operator<=>(const Mistake&) const = default;  // NOLINT(modernize-use-nullptr)
};

/// Counts a system's errors on one corpus, by kind and one by one.
class Mistakes {
 public:
  Mistakes(std::string corpus, Detail detail)
      : corpus_(std::move(corpus)), detail_(std::move(detail)) {}

  void add(const Mistake& mistake, std::u32string_view sentence, corpora::CharSpan where,
           std::size_t line);

  /// The report of a measure: its scores, the errors by kind, and the commonest errors.
  Report report(std::string measure, Section scores) const;

 private:
  struct Occurrences {
    std::size_t count = 0;
    std::vector<Excerpt> examples;
  };

  Section by_kind() const;
  Section commonest() const;

  std::string corpus_;
  Detail detail_;
  std::map<Mistake, Occurrences> seen_;
};

std::string slice(std::u32string_view text, corpora::CharSpan span);

}  // namespace langdu::eval
