#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/rules/alphabet.h"
#include "core/rules/compiler.h"
#include "core/rules/rule_file.h"
#include "core/rules/transducer.h"

namespace langdu::rules {

struct Rewriting {
  std::string text;
  double cost = 0;
};

/// The export of that name. Throws Fault::kArgument, with the names that there are, if there is
/// none.
const Expression& exported(const RuleFile& file, std::string_view name);

/// Applies any rules to text by composition, which makes it the reference for the faster forms.
/// Safe to share between threads.
class Rewriter {
 public:
  /// Applies the export of that name or, if the name is empty, the file's cascade.
  explicit Rewriter(const RuleFile& file, std::string_view export_name = "");

  /// The cheapest distinct results in order; none if the text is not accepted. In the text, a name
  /// such as <word> is one symbol if the file mentions it.
  std::vector<Rewriting> rewrite(std::string_view text, std::size_t count = 1) const;

 private:
  Rewriter(Compiler compiler, const RuleFile& file, std::string_view export_name);
  SymbolString symbols_of(std::string_view text) const;

  Alphabet alphabet_;
  std::vector<Transducer> machines_;
};

}  // namespace langdu::rules
