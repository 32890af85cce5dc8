#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "core/rules/compiler.h"
#include "core/rules/matcher.h"

namespace langdu::test {

/// What a Matcher must find, worked out with the general algebra, one rule and one length at a
/// time.
class ReferenceMatcher {
 public:
  explicit ReferenceMatcher(const rules::RuleFile& file);

  /// Whether `found` has the end and cost of the best match at `begin`, and the output of one such.
  bool agrees(std::u32string_view text, std::size_t begin,
              const std::optional<rules::Matcher::Match>& found) const;

 private:
  struct Machines {
    rules::Transducer change;
    rules::Transducer required_before;
    rules::Transducer forbidden_before;
    rules::Transducer required_after;
    rules::Transducer forbidden_after;
  };

  fst::Labels labels_of(std::u32string_view text) const;
  rules::Transducer outputs(const Machines& rule, std::u32string_view text, std::size_t begin,
                            std::size_t end) const;

  rules::Compiler compiler_;
  std::vector<Machines> rules_;
};

}  // namespace langdu::test
