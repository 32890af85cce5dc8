#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/fst/symbol_table.h"
#include "core/rules/rule_file.h"
#include "core/trees/tree.h"

namespace langdu::trees {

/// A parsed tree file; docs/trees.md gives the format.
struct TreeFile {
  static constexpr std::string_view kFirstLine = "langdu trees 1";

  /// Throws an error that names the file and line.
  explicit TreeFile(const TextFile& file, const rules::Resolver& resolver = {});

  std::string preamble;  ///< The definitions, as they were written.
  rules::RuleFile definitions;
  std::vector<Question> questions;  ///< Those of `ask` lines and of trees, each once.
  std::vector<Tree> trees;
  std::vector<rules::ExpressionPtr> symbols;  ///< What each tree rewrites.
  fst::SymbolTable outputs;
};

/// The lines for a tree, in the terms of a file's questions and outputs.
std::string tree_text(const Tree& tree, std::span<const Question> questions,
                      const fst::SymbolTable& outputs);

/// How an expression writes a symbol of the data: one character in quotes, and a longer name in
/// angle brackets unless it has them already.
std::string literal_of(std::string_view symbol);

/// The question whether `expression` stands `offset` symbols away: -1 is just before, 1 just after.
std::string question_at(std::string_view expression, int offset);

}  // namespace langdu::trees
