#include "core/trees/tree_file.h"

#include <fmt/core.h>
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <map>
#include <utility>

#include "core/text/fields.h"
#include "core/text/utf8.h"

namespace langdu::trees {
namespace {

constexpr std::size_t kDeepestTree = 1000;

/// Removes `keyword` and the spaces after it, if the text begins with that word.
bool take_keyword(std::string_view& text, std::string_view keyword) {
  if (text.substr(0, text.find_first_of(" \t")) != keyword) return false;
  text = trim(text.substr(keyword.size()));
  return true;
}

bool is_blank_or_comment(std::string_view line) {
  return trim(line).empty() || trim(line).starts_with('#');
}

/// The definitions lie between the first line and the first `ask`, `tree` or `include`.
std::string preamble_of(const TextFile& file) {
  const std::vector<Line> lines = lines_of(file);
  if (lines.empty() || trim(lines.front().text) != TreeFile::kFirstLine) {
    throw Error({file.name, 1},
                fmt::format("a tree file begins with \"{}\"", TreeFile::kFirstLine));
  }
  std::string preamble;
  for (const Line& line : std::span(lines).subspan(1)) {
    std::string_view text = trim(line.text);
    if (take_keyword(text, "ask") || take_keyword(text, "tree") || take_keyword(text, "include"))
      break;
    preamble.append(line.text).append("\n");
  }
  return preamble;
}

class TreeParser {
 public:
  TreeParser(const TextFile& source, TreeFile& file) : file_(file), lines_(lines_of(source)) {
    const std::string preamble = preamble_of(source);
    next_ = 1 + static_cast<std::size_t>(std::count(preamble.begin(), preamble.end(), '\n'));
    for (const Question& known : file.questions) ids_.emplace(known.text, ids_.size());
  }

  void parse(const rules::Resolver& resolver) {
    while (next_line()) {
      if (take_keyword(rest_, "ask")) {
        question();
      } else if (take_keyword(rest_, "tree")) {
        tree();
      } else if (take_keyword(rest_, "include")) {
        include(resolver);
      } else {
        fail_expecting("tree or ask");
      }
    }
  }

 private:
  bool next_line() {
    while (next_ < lines_.size() && is_blank_or_comment(lines_[next_].text)) ++next_;
    rest_ = next_ < lines_.size() ? trim(lines_[next_++].text) : "";
    return !rest_.empty();
  }

  const Line& line() const { return lines_[next_ - 1]; }

  [[noreturn]] void fail_expecting(std::string_view what) const {
    const std::string found = rest_.empty() ? "nothing" : fmt::format("\"{}\"", rest_);
    throw Error(line().place, fmt::format("expected {}, found {}", what, found));
  }

  void include(const rules::Resolver& resolver) {
    if (!resolver) throw Error(line().place, "these trees cannot include others");
    const TextFile other =
        rules::blaming(line().place, [&] { return resolver(rest_, line().place.file); });
    TreeParser included(other, file_);
    included.parse({});
    ids_ = std::move(included.ids_);
  }

  void tree() {
    if (split_at_spaces(rest_).size() != 1) fail_expecting("the one symbol that the tree rewrites");
    file_.symbols.push_back(file_.definitions.parse_expression(literal_of(rest_), line().place));
    if (file_.symbols.back()->string.size() != 1) fail_expecting("one symbol");
    file_.trees.push_back({std::string(rest_), {}});
    next_line();
    subtree(file_.trees.back().nodes, 0);
  }

  void subtree(std::vector<Node>& nodes, std::size_t depth) {
    if (depth > kDeepestTree) {
      throw Error(line().place, fmt::format("a tree may be at most {} deep", kDeepestTree));
    }
    if (take_keyword(rest_, "->")) return nodes.push_back({0, 0, outcomes()});
    if (!take_keyword(rest_, "if")) fail_expecting("if or ->");
    const std::size_t branch = nodes.size();
    nodes.push_back({question(), 0, {}});
    next_line();
    subtree(nodes, depth + 1);
    next_line();
    if (!take_keyword(rest_, "else")) fail_expecting("else");
    if (rest_.empty()) next_line();
    nodes[branch].no = static_cast<std::uint32_t>(nodes.size());
    subtree(nodes, depth + 1);
  }

  QuestionId question() {
    const bool looks_right = rest_.starts_with("_ ");
    if (looks_right == rest_.ends_with(" _"))
      fail_expecting("a question, \"LEFT _\" or \"_ RIGHT\"");
    const auto [known, is_new] = ids_.emplace(rest_, file_.questions.size());
    if (is_new) {
      const std::string_view strings = rest_.substr(looks_right ? 2 : 0, rest_.size() - 2);
      Place place = line().place;
      place.column = 1 + static_cast<std::size_t>(strings.data() - line().text.data());
      file_.questions.push_back({looks_right ? ContextSide::kRight : ContextSide::kLeft,
                                 file_.definitions.parse_expression(strings, place),
                                 std::string(rest_)});
    }
    return known->second;
  }

  /// OUTPUT [@COST] { | OUTPUT [@COST] }
  std::vector<Outcome> outcomes() {
    const std::vector<std::string_view> fields = split_at_spaces(rest_);
    std::vector<Outcome> found;
    for (std::size_t i = 0; i < fields.size(); ++i) {
      Outcome outcome{file_.outputs.add(fields[i]), 0};
      if (std::any_of(found.begin(), found.end(),
                      [&](const Outcome& other) { return other.output == outcome.output; })) {
        throw Error(line().place, fmt::format("this leaf has {} twice", fields[i]));
      }
      if (++i < fields.size() && fields[i].starts_with('@')) {
        outcome.cost = static_cast<float>(parse_real(fields[i++].substr(1), line().place));
      }
      if (!std::isfinite(outcome.cost)) fail_expecting("finite costs");
      found.push_back(outcome);
      if (i == fields.size()) return found;
      if (fields[i] != "|") break;
    }
    fail_expecting("outputs such as \"ao @0.95 | aa @1.24\"");
  }

  TreeFile& file_;
  std::vector<Line> lines_;
  std::size_t next_ = 0;
  std::string_view rest_;
  std::map<std::string, QuestionId> ids_;
};

std::string leaf_text(const Node& leaf, const fst::SymbolTable& outputs) {
  std::string text;
  for (const Outcome& outcome : leaf.outcomes) {
    text.append(text.empty() ? "-> " : " | ").append(outputs.name(outcome.output));
    if (outcome.cost != 0) text += fmt::format(" @{}", outcome.cost);
  }
  return text;
}

}  // namespace

// The blank line stands for the first, so that errors in the definitions name their true line.
TreeFile::TreeFile(const TextFile& file, const rules::Resolver& resolver)
    : preamble(preamble_of(file)), definitions({file.name, "\n" + preamble}, resolver) {
  TreeParser(file, *this).parse(resolver);
}

std::string tree_text(const Tree& tree, std::span<const Question> questions,
                      const fst::SymbolTable& outputs) {
  std::string text = "tree " + tree.symbol + "\n";
  std::vector<std::size_t> depths(tree.nodes.size(), 1);
  for (std::size_t i = 0; i < tree.nodes.size(); ++i) {
    const Node& node = tree.nodes[i];
    text.append(2 * depths[i], ' ');
    if (i > 0 && tree.nodes[i - 1].is_leaf()) text += "else ";
    text += node.is_leaf() ? leaf_text(node, outputs) : "if " + questions[node.question].text;
    text += '\n';
    if (node.is_leaf()) continue;
    depths[i + 1] = depths[i] + 1;
    depths[node.no] = depths[i];
  }
  return text;
}

std::string literal_of(std::string_view symbol) {
  if (to_utf32(symbol).size() == 1) {
    return fmt::format("\"{}{}\"", symbol == "\"" || symbol == "\\" ? "\\" : "", symbol);
  }
  const bool has_brackets = symbol.starts_with('<') && symbol.ends_with('>');
  return has_brackets ? std::string(symbol) : fmt::format("<{}>", symbol);
}

std::string question_at(std::string_view expression, int offset) {
  const int gap = std::abs(offset) - 1;
  const std::string between = gap <= 0 ? "" : gap == 1 ? ". " : fmt::format(".{{{}}} ", gap);
  return offset < 0 ? fmt::format("{} {}_", expression, between)
                    : fmt::format("_ {}{}", between, expression);
}

}  // namespace langdu::trees
