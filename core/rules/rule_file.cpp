#include "core/rules/rule_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/rules/literals.h"
#include "core/rules/parser.h"
#include "core/rules/scope.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"

namespace langdu::rules {
namespace {

constexpr std::size_t kDeepestImport = 20;

/// Resolves `.` and `..`, so that a file has one name by whatever route it is imported.
std::string path_beside(std::string_view name, std::string_view importer) {
  std::string joined(name.starts_with('/') ? "" : importer.substr(0, importer.rfind('/') + 1));
  joined += name;
  std::vector<std::string_view> parts;
  for (const std::string_view part : split(joined, '/')) {
    if (part == ".." && !parts.empty() && !parts.back().empty() && parts.back() != "..") {
      parts.pop_back();
    } else if (part != ".") {
      parts.push_back(part);
    }
  }
  std::string path;
  for (const std::string_view part : parts) path.append(part).append("/");
  return path.substr(0, path.size() - 1);
}

/// Parses the statements of one file into a scope.
class StatementParser {
 public:
  StatementParser(const TextFile& file, Scope& scope, const Resolver& resolver, std::size_t depth)
      : scanner_(file.text, {file.name}), scope_(scope), resolver_(resolver), depth_(depth) {}

  void parse() {
    while (scanner_.peek_token() != Scanner::kEndOfText) {
      if (scanner_.accept_name("let")) {
        define(false);
      } else if (scanner_.accept_name("export")) {
        define(true);
      } else if (scanner_.accept_name("rule")) {
        scope_.rules.push_back(Parser(scanner_, scope_).rule());
      } else if (scanner_.accept_name("import")) {
        import_file();
      } else {
        scanner_.fail_expecting("let, export, rule or import");
      }
      scanner_.expect(";");
    }
  }

 private:
  std::string_view new_name() {
    const Place place = scanner_.token_place();
    const std::string_view name = scanner_.take_name();
    if (is_keyword(name)) throw Error(place, fmt::format("{} is a keyword", name));
    return name;
  }

  void define(bool exported) {
    const Place place = scanner_.token_place();
    const std::string_view name = new_name();
    if (const auto old = scope_.definitions.find(name); old != scope_.definitions.end()) {
      throw Error(place, fmt::format("{} is defined already, at {}:{}", name,
                                     old->second.place.file, old->second.place.line));
    }
    // Empty strings stand in for the arguments, so that an unused definition is checked too.
    std::vector<std::string_view> parameters;
    Parser::Arguments stand_ins;
    if (!exported && scanner_.accept("(")) {
      do {
        parameters.push_back(new_name());
        if (!stand_ins.emplace(parameters.back(), scope_.add_string({}, place)).second) {
          throw Error(place, fmt::format("two parameters are named {}", parameters.back()));
        }
      } while (scanner_.accept(","));
      scanner_.expect(")");
    }
    scanner_.expect("=");
    Definition definition{place, parameters, scanner_, {}};
    const ExpressionPtr value = Parser(scanner_, scope_, std::move(stand_ins)).expression();
    if (parameters.empty()) definition.values[{}] = value;
    if (exported) scope_.exports.emplace(name, value);
    scope_.definitions.emplace(name, std::move(definition));
  }

  void import_file() {
    const Place place = scanner_.token_place();
    if (!scanner_.sees("\"")) scanner_.fail_expecting("a file name in quotes");
    const std::string name = to_utf8(LiteralParser(scanner_, scope_).literal()->string);
    if (!resolver_) throw Error(place, "these rules cannot import others");
    if (depth_ == kDeepestImport) {
      throw Error(place, fmt::format("imports are nested more than {} deep", kDeepestImport));
    }
    TextFile file;
    try {
      file = resolver_(name, place.file);
    } catch (const Error& error) {
      throw Error(place, error.what());
    }
    const auto is_same = [&file](const TextFile& known) { return known.name == file.name; };
    if (std::any_of(scope_.files.begin(), scope_.files.end(), is_same)) return;
    scope_.files.push_back(std::move(file));
    StatementParser(scope_.files.back(), scope_, resolver_, depth_ + 1).parse();
  }

  Scanner scanner_;
  Scope& scope_;
  const Resolver& resolver_;
  std::size_t depth_;
};

Resolver embedded_resolver(std::span<const EmbeddedFile> files) {
  return [files](std::string_view name, std::string_view importer) {
    const std::string path = path_beside(name, importer);
    return TextFile{path, std::string(contents_of(files, path))};
  };
}

}  // namespace

Resolver disk_resolver() {
  return [](std::string_view name, std::string_view importer) {
    return read_text_file(path_beside(name, importer));
  };
}

RuleFile::RuleFile(TextFile file, const Resolver& resolver) : scope_(std::make_unique<Scope>()) {
  scope_->files.push_back(std::move(file));
  StatementParser(scope_->files.back(), *scope_, resolver, 0).parse();
}

RuleFile::RuleFile(std::span<const EmbeddedFile> files, std::string_view name)
    : RuleFile(embedded_resolver(files)(name, ""), embedded_resolver(files)) {}

RuleFile::RuleFile(RuleFile&&) noexcept = default;
RuleFile::~RuleFile() = default;

ExpressionPtr RuleFile::parse_expression(std::string_view text, const Place& place) {
  scope_->files.push_back({std::string(place.file), std::string(text)});
  const TextFile& kept = scope_->files.back();
  Scanner scanner(kept.text, {kept.name, place.line, place.column});
  ExpressionPtr result = Parser(scanner, *scope_).expression();
  if (scanner.peek_token() != Scanner::kEndOfText) scanner.fail_expecting("an operator");
  return result;
}

const std::vector<Rule>& RuleFile::rules() const { return scope_->rules; }

const std::map<std::string, ExpressionPtr, std::less<>>& RuleFile::exports() const {
  return scope_->exports;
}

const std::vector<std::string>& RuleFile::symbol_names() const { return scope_->symbol_names; }

}  // namespace langdu::rules
