#pragma once

#include <functional>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/embedded_file.h"
#include "core/rules/expression.h"
#include "core/text/text_file.h"

namespace langdu::rules {

/// Finds the file that `import "name";` means in the file called `importer`, or throws.
using Resolver = std::function<TextFile(std::string_view name, std::string_view importer)>;

/// Looks beside the importing file.
Resolver disk_resolver();

struct Scope;

/// A parsed rule file with all that it imports; docs/rules.md gives the language. The places in its
/// expressions last as long as it does.
class RuleFile {
 public:
  /// Throws an error that names the file, line and column. Without a resolver, imports are errors.
  explicit RuleFile(TextFile file, const Resolver& resolver = {});
  RuleFile(std::span<const EmbeddedFile> files, std::string_view name);
  RuleFile(RuleFile&&) noexcept;
  ~RuleFile();

  /// Parses one more expression, which begins at `place` and may use the file's definitions.
  ExpressionPtr parse_expression(std::string_view text, const Place& place);

  /// The cascade, in order.
  const std::vector<Rule>& rules() const;
  const std::map<std::string, ExpressionPtr, std::less<>>& exports() const;

  /// The named symbols with their angle brackets, from kFirstNamedSymbol on.
  const std::vector<std::string>& symbol_names() const;

 private:
  std::unique_ptr<Scope> scope_;
};

}  // namespace langdu::rules
