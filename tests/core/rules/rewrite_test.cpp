#include <random>
#include <string>
#include <vector>

#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "core/rules/cascade.h"
#include "core/rules/compiler.h"
#include "core/rules/rewriter.h"
#include "core/text/utf8.h"
#include "tests/core/rules/direct_rewriter.h"
#include "tests/core/rules/reference_matcher.h"
#include "tests/support/check.h"

namespace langdu::rules {
namespace {

using test::DirectRule;
using test::Results;

class RandomRules {
 public:
  explicit RandomRules(unsigned seed) : random_(seed) {}

  std::string string(std::size_t least, std::size_t most, std::string_view letters = "abc") {
    std::string text(least + below(most - least + 1), ' ');
    for (char& letter : text) letter = letters[below(letters.size())];
    return text;
  }

  DirectRule any_rule() {
    DirectRule rule = contexts();
    rule.optional = below(3) == 0;
    for (std::size_t count = 1 + below(2); count > 0; --count) {
      rule.changes.push_back({string(0, 2), string(0, 2), static_cast<int>(below(4))});
    }
    return rule;
  }

  DirectRule rival_rule() {
    DirectRule rule = contexts();
    for (std::size_t count = 1 + below(4); count > 0; --count) {
      rule.changes.push_back({string(1, 3), string(0, 4), static_cast<int>(below(5))});
    }
    return rule;
  }

  DirectRule same_length_rule(std::string_view letters) {
    DirectRule rule = contexts(letters);
    const std::string from = string(1, 2, letters);
    rule.changes.push_back({from, string(from.size(), from.size(), letters)});
    return rule;
  }

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }

  DirectRule contexts(std::string_view letters = "abc") {
    const std::string patterns = std::string(letters) + ".";
    DirectRule rule;
    rule.direction = static_cast<Direction>(below(3));
    rule.left = {string(0, 2, patterns)};
    rule.right = {string(0, 2, patterns)};
    if (below(3) == 0) rule.left.push_back("^" + string(0, 1, patterns));
    if (below(3) == 0) rule.right.push_back(string(0, 1, patterns) + "$");
    if (below(4) == 0) rule.not_left = {string(2, 3, patterns)};
    if (below(4) == 0) rule.not_right = {string(2, 3, patterns)};
    return rule;
  }

  std::mt19937 random_;
};

Results all_results(const Rewriter& rewriter, const std::string& input) {
  Results results;
  for (const Rewriting& result : rewriter.rewrite(input, 100000))
    results[result.text] = result.cost;
  return results;
}

Image cascade_image(const RuleFile& file) {
  ImageWriter writer;
  Cascade::compile(file, "test", writer);
  return writer.image();
}

Matcher matcher_of(const RuleFile& file) {
  ImageWriter writer;
  Matcher::compile(file, "test", writer);
  return {writer.image(), "test"};
}

std::string run_cascade(const Cascade& cascade, std::string text) {
  std::vector<ClassId> classes;
  for (const char letter : text)
    classes.push_back(cascade.classes().of(static_cast<char32_t>(letter)));
  std::vector<ClassId> rewritten = classes;
  Cascade::Scratch scratch;
  cascade.apply<1>(rewritten, scratch);
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (rewritten[i] != classes[i])
      text[i] = static_cast<char>(cascade.classes().symbol(rewritten[i]));
  }
  return text;
}

TEST_CASE("a compiled rule gives the results and costs of scanning the string") {
  RandomRules random(1);
  int changed = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const DirectRule rule = random.any_rule();
    const Rewriter rewriter(RuleFile({"random", rule.text()}));
    for (int i = 0; i < 12; ++i) {
      const Results input{{random.string(0, 6, "aabbccz"), 0}};
      const Results expected = rule.apply(input);
      changed += expected != input ? 1 : 0;
      REQUIRE_MESSAGE(all_results(rewriter, input.begin()->first) == expected, rule.text(),
                      input.begin()->first);
    }
  }
  CHECK(changed > 1000);
}

TEST_CASE("the composed cascade finds the cheapest result of its rules in turn") {
  RandomRules random(2);
  for (int trial = 0; trial < 60; ++trial) {
    const DirectRule first = random.any_rule();
    const DirectRule second = random.any_rule();
    const RuleFile file({"random", first.text() + second.text() + R"(export all = "abc";)"});
    Compiler compiler(file);
    const Transducer machine = compiler.compile(file.rules());
    for (int i = 0; i < 8; ++i) {
      const std::string input = random.string(0, 3);
      fst::Labels labels;
      for (const char letter : input) labels.push_back(compiler.alphabet().class_of(letter));
      Results found;
      for (const fst::Path& path :
           fst::n_best(fst::transduce(labels, machine), 100000, fst::Distinct::kOutputs)) {
        std::string text;
        for (const fst::Label label : path.output) {
          text +=
              static_cast<char>(compiler.alphabet().members(static_cast<ClassId>(label))[0].first);
        }
        found[text] = path.cost;
      }
      REQUIRE_MESSAGE(found == second.apply(first.apply({{input, 0}})), first.text(), second.text(),
                      input);
    }
  }
}

TEST_CASE("bimachines equal composition and scanning, whether rules share them or not") {
  RandomRules random(3);
  std::size_t most_bimachines = 0;
  for (std::size_t count = 0; count < 24; ++count) {
    const std::string letters = count % 2 == 0 ? "abc" : "abcde";
    std::vector<DirectRule> cascade_rules;
    std::string text;
    while (cascade_rules.size() < count) {
      cascade_rules.push_back(random.same_length_rule(letters));
      // Rules that remember different letters from far back have too many states together.
      if (count == 23 && cascade_rules.size() % 8 == 0) {
        cascade_rules.back().left = {letters[cascade_rules.size() / 8] + std::string(6, '.')};
      }
      text += cascade_rules.back().text();
    }
    const RuleFile file({"random", text});
    const Image image = cascade_image(file);
    const Cascade cascade(image, "test");
    const Rewriter rewriter(file);
    most_bimachines = std::max(most_bimachines, cascade.bimachine_count());
    CHECK(cascade.bimachine_count() <= (count + 1) / 2);
    for (int i = 0; i < 30; ++i) {
      const std::string input = random.string(0, 24, letters + letters + "z");
      Results expected{{input, 0}};
      for (const DirectRule& rule : cascade_rules) expected = rule.apply(expected);
      REQUIRE_MESSAGE((Results{{run_cascade(cascade, input), 0}} == expected), text, input);
      if (i < 5) REQUIRE(all_results(rewriter, input) == expected);
    }
  }
  CHECK(most_bimachines > 1);
}

TEST_CASE("a bimachine sees contexts of any length") {
  const Image image =
      cascade_image(RuleFile({"far", R"(rule: [ab] -> "x" / ^ ("cc")* _ .* "z";)"}));
  const Cascade cascade(image, "test");
  CHECK(run_cascade(cascade, "ccccccb----------z") == "ccccccx----------z");
  CHECK(run_cascade(cascade, "cccccb----------z") == "cccccb----------z");
  CHECK(run_cascade(cascade, "ccccccb----------") == "ccccccb----------");
}

TEST_CASE("symbols that the rules treat alike share a class") {
  const Image image =
      cascade_image(RuleFile({"classes", "rule: 3 -> 2 / <w> _ words {甲 乙 𫟼} | 丙 丁;"}));
  const ClassMap classes(image, "test");
  CHECK(classes.of(U'甲') == classes.of(U'𫟼'));
  CHECK(classes.of(U'甲') != classes.of(U'丙'));
  CHECK(classes.of(U'戊') == kOtherClass);
  CHECK(classes.of(U'\U0010FFFF') == kOtherClass);
  CHECK(classes.symbol(classes.of("<w>")) == kFirstNamedSymbol);
  CHECK(classes.of("<unknown>") == kOtherClass);
}

TEST_CASE("a rule that no bimachine can run is named") {
  const auto error = [](const std::string& rule) {
    return test::error_of([&] { cascade_image(RuleFile({"f", "rule: 1 -> 2;\n" + rule})); });
  };
  CHECK(error("rule (optional): 1 -> 2;") == "f:2:6: this rule must be obligatory");
  CHECK(error("rule: 1 -> 22;") == "f:2:5: this rule must write one symbol for each that it reads");
  CHECK(error("rule: 1 -> 2 | 3;") == "f:2:5: this rule must have one result for each string");
}

TEST_CASE("a matcher finds the longest and cheapest match that the algebra finds") {
  RandomRules random(4);
  Matcher::Scratch scratch;
  int matches = 0;
  for (int trial = 0; trial < 40; ++trial) {
    std::string text = R"(rule: ([ab] | "a":"bc" @1 | "b":"" @0.5 | "":"a" @1)+ "z" @2;)";
    for (int count = 0; count < 2 * trial; ++count) text += random.rival_rule().text();
    const RuleFile file({"random", text});
    const Matcher matcher = matcher_of(file);
    const test::ReferenceMatcher reference(file);
    for (int i = 0; i < 8; ++i) {
      const std::u32string input = to_utf32(random.string(1, 8, "aabbccz"));
      for (std::size_t begin = 0; begin < input.size(); ++begin) {
        const auto found = matcher.match(input, begin, input.size(), scratch);
        REQUIRE_MESSAGE(reference.agrees(input, begin, found), text, to_utf8(input), " at ", begin);
        REQUIRE((!found || matcher.may_begin(input[begin])));
        matches += found ? 1 : 0;
      }
    }
  }
  CHECK(matches > 500);
}

TEST_CASE("a matcher keeps to its limit, its reach and the rules asked for") {
  const Matcher matcher = matcher_of(RuleFile({"f", R"(
      rule copy: [a-z]+ @2;
      rule last: [a-z]:"" [a-z] @1 / _ $;)"}));
  Matcher::Scratch scratch;
  CHECK(to_utf8(matcher.match(U"xy", 0, 2, scratch).value().output) == "y");
  CHECK(to_utf8(matcher.match(U"xyz", 0, 2, scratch).value().output) == "xy");
  CHECK(to_utf8(matcher.match(U"xy", 0, 2, scratch, matcher.rules_named("copy")).value().output) ==
        "xy");
  CHECK_FALSE(matcher.match(U"xy", 0, 2, scratch, matcher.rules_named("cop")));
  CHECK(matcher.match(std::u32string(999, 'k'), 5, 999, scratch).value().end ==
        5 + Matcher::kReach);
}

TEST_CASE("a rule that no matcher can run is named") {
  const auto error = [](const std::string& text) {
    return test::error_of([&] { matcher_of(RuleFile({"f", text})); });
  };
  CHECK(error("rule: 1* -> 2;") == "f:1:5: this rule must not match the empty string");
  CHECK(error("rule: 1 & 2;") == "f:1:5: this rule matches nothing");
  CHECK_CONTAINS(error("rule (optional): 1 -> 2;"), "f:1:6: this rule must be obligatory");
  std::string many;
  for (std::size_t i = 0; i <= RuleSet::kCapacity; ++i) many += "rule: 1 -> 2;\n";
  CHECK_CONTAINS(error(many), "f:257:5: there may be 256 rules");
}

}  // namespace
}  // namespace langdu::rules
