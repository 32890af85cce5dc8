#include <algorithm>
#include <cmath>
#include <optional>

#include "core/rules/cascade.h"
#include "core/rules/matcher.h"
#include "core/rules/rewriter.h"
#include "core/text/utf8.h"
#include "tests/core/rules/reference_matcher.h"
#include "tests/core/trees/agreement.h"
#include "tests/fuzz/harness.h"
#include "tests/fuzz/targets.h"

namespace langdu::fuzz {
namespace {

constexpr std::array<std::u32string_view, 3> kSamples = {U"aab ba3", U"12年3月", U"cabbac"};

// Compiling takes up to seconds before it meets its limit, which the tests of limits try. Here the
// time is better spent on small machines.
constexpr double kLargestCompiled = 60;

// The symbols and operators that an expression has once its repetitions are written out, counted
// until they are too many.
double unrolled_size(const rules::Expression& node, double room) {
  double size = 1 + static_cast<double>(node.string.size());
  for (const rules::ExpressionPtr& operand : node.operands) {
    if (size < room) size += unrolled_size(*operand, room - size);
  }
  const std::size_t copies = node.most == rules::Expression::kUnbounded ? node.least : node.most;
  return size * static_cast<double>(std::max<std::size_t>(copies * copies, 1));
}

bool are_small(const std::vector<rules::ExpressionPtr>& expressions) {
  return std::ranges::all_of(expressions, [](const rules::ExpressionPtr& expression) {
    return unrolled_size(*expression, kLargestCompiled) < kLargestCompiled;
  });
}

void check_matcher(const rules::RuleFile& file) {
  ImageWriter writer;
  if (!accepts([&] { rules::Matcher::compile(file, "rules", writer); })) return;
  const rules::Matcher matcher(writer.image(), "rules");
  const test::ReferenceMatcher reference(file);
  rules::Matcher::Scratch scratch;
  for (const std::u32string_view text : kSamples) {
    for (const std::size_t begin : {0, 2}) {
      const auto found = matcher.match(text, begin, text.size(), scratch);
      expect(reference.agrees(text, begin, found), "a matcher finds what the algebra finds");
    }
  }
}

void check_cascade(const rules::RuleFile& file, const rules::Rewriter& rewriter) {
  ImageWriter writer;
  if (!accepts([&] { rules::Cascade::compile(file, "rules", writer); })) return;
  const Image image = writer.image();
  const rules::Cascade cascade(image, "rules");
  rules::Cascade::Scratch scratch;
  for (const std::u32string_view text : kSamples) {
    const std::vector<rules::Rewriting> results = rewriter.rewrite(to_utf8(text));
    expect(results.size() == 1, "obligatory rules give every text a result");
    if (!file.symbol_names().empty()) continue;
    const auto classes_of = [&](std::u32string_view symbols) {
      std::vector<rules::ClassId> classes;
      for (const char32_t symbol : symbols) classes.push_back(cascade.classes().of(symbol));
      return classes;
    };
    std::vector<rules::ClassId> rewritten = classes_of(text);
    cascade.apply<1>(rewritten, scratch);
    expect(rewritten == classes_of(to_utf32(results[0].text)),
           "bimachines write what composition writes");
  }
}

void check_trees_read_back(const trees::TreeFile& file) {
  const auto text_of = [](const trees::TreeFile& parsed) {
    std::string text = std::string(trees::TreeFile::kFirstLine) + "\n" + parsed.preamble;
    for (const trees::Tree& tree : parsed.trees) {
      text += trees::tree_text(tree, parsed.questions, parsed.outputs);
    }
    return text;
  };
  const std::string text = text_of(file);
  expect(text_of(trees::TreeFile({"written", text})) == text, "trees read back as written");
}

}  // namespace

void fuzz_rules(std::string_view bytes) {
  std::optional<rules::RuleFile> file;
  if (!accepts([&] { file.emplace(file_of(bytes)); })) return;
  if (!are_small(rules::expressions_of(*file))) return;
  for (const auto& exported : file->exports()) {
    accepts([&] { rules::Compiler(*file).compile(*exported.second); });
  }
  std::optional<rules::Rewriter> rewriter;
  if (!accepts([&] { rewriter.emplace(*file); })) return;
  succeeds([&] {
    for (const rules::Rewriting& result : rewriter->rewrite(to_utf8(kSamples[0]), 3)) {
      expect(is_utf8(result.text) && std::isfinite(result.cost), "a result is text with a cost");
    }
    check_cascade(*file, *rewriter);
  });
  check_matcher(*file);
}

void fuzz_trees(std::string_view bytes) {
  std::optional<trees::Forest> forest;
  if (!accepts([&] { forest.emplace(file_of(bytes)); })) return;
  check_trees_read_back(forest->file());
  std::vector<rules::ExpressionPtr> questions;
  for (const trees::Question& question : forest->questions()) questions.push_back(question.strings);
  std::optional<test::Agreement> agreement;
  if (!are_small(questions) || !accepts([&] { agreement.emplace(*forest); })) return;
  std::vector<rules::ClassId> text = test::classes_of(*forest, "a b a aa t ' c");
  for (const trees::Tree& tree : forest->trees()) text.push_back(forest->class_of(tree.symbol));
  const std::string difference = agreement->check_tables(text);
  expect(difference.empty(), "tables agree with the interpreter, but " + difference);
}

}  // namespace langdu::fuzz
