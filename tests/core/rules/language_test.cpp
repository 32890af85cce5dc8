#include <algorithm>
#include <array>
#include <string>

#include "core/rules/rewriter.h"
#include "tests/support/check.h"

namespace langdu::rules {
namespace {

/// Up to nine results, cheapest first and then in order, as "text text@cost".
std::string listed(const Rewriter& rewriter, const std::string& input) {
  std::vector<Rewriting> results = rewriter.rewrite(input, 9);
  std::sort(results.begin(), results.end(), [](const Rewriting& a, const Rewriting& b) {
    return a.cost != b.cost ? a.cost < b.cost : a.text < b.text;
  });
  std::string text;
  for (const Rewriting& result : results) {
    text += (text.empty() ? "" : " ") + result.text;
    if (result.cost != 0) text += "@" + std::to_string(result.cost).substr(0, 3);
  }
  return results.empty() ? "rejected" : text;
}

std::string by_file(const std::string& text, const std::string& input) {
  return listed(Rewriter(RuleFile({"f", text})), input);
}

std::string by(const std::string& expression, const std::string& input) {
  return listed(Rewriter(RuleFile({"f", "export x = " + expression + ";"}), "x"), input);
}

std::string error_in(const std::string& text) {
  return test::error_of([&] {
    const RuleFile file({"f", text});
    Compiler compiler(file);
    for (const auto& [name, expression] : file.exports()) compiler.compile(*expression);
    compiler.compile(file.rules());
  });
}

TEST_CASE("atoms") {
  CHECK(by("第一", "第一") == "第一");
  CHECK(by("10*", "1010") == "1010");
  CHECK(by("10*", "100") == "rejected");
  CHECK(by(R"("a\"\\\t\u{4E00}#")", "a\"\\\t一#") == "a\"\\\t一#");
  CHECK(by("<w>:<v> .*", "<w><x>") == "<v><x>");
  CHECK(by(R"([a-c 一 <n> \- \ ]+)", "b一<n>- ") == "b一<n>- ");
  CHECK(by("[a b]", " ") == "rejected");
  CHECK(by("[^0-9]+", "x𫟼") == "x𫟼");
  CHECK(by("[^0-9]+", "x5") == "rejected");
  CHECK(by("words { 唯一 km, \"a b\" a<n> }+", "kma b唯一a<n>") == "kma b唯一a<n>");
  CHECK(by("table { km 千米 # metric\n m 米 @1, k \"\" @0.5 }+", "km") == "千米 米@1.5");
  CHECK(by("words {}", "") == "rejected");
}

TEST_CASE("operators and their precedence") {
  CHECK(by("1{2,3}", "1") == "rejected");
  CHECK(by("1{2,3}", "111") == "111");
  CHECK(by("1{2,3}", "1111") == "rejected");
  CHECK(by("1{2,} 2{0} 3{1}", "11113") == "11113");
  CHECK(by("1 2:3 4", "124") == "134");
  CHECK(by("1+:2", "111") == "2");
  CHECK(by("| 1:2 @2 | 1:[34] @1", "1") == "3@1.0 4@1.0 2@2.0");
  CHECK(by("(1:2 | 3:4) - 1 | 5", "1") == "rejected");
  CHECK(by("(1:2 | 3:4) - 2", "1") == "2");
  CHECK(by("(1:2 | 3:4)* & 1 .", "13") == "24");
  CHECK(by("(1:2 | 3:4)* & 1 .", "31") == "rejected");
  CHECK(by("1:2 @1 | 1:3 >> 2:4 @2", "1") == "4@3.0");
  CHECK(by("input(1:2) output(1:2) invert([ab]:3) reverse(45)", "12354") == "12a54 12b54");
  CHECK(by("rewrite(1 -> 2 / ^ _, optional) >> rewrite(2 -> 3)", "11") == "11 31");
}

TEST_CASE("a class is copied symbol by symbol, even when others of it are deleted") {
  CHECK(by(R"(([a-z]:"" [a-z])*)", "abcdef") == "bdf");
  CHECK(by(R"(.:"" . "":1 .*)", "甲乙丙") == "乙1丙");
  CHECK(by(".*", std::string("a\0b", 3)) == std::string("a\0b", 3));
}

TEST_CASE("definitions with parameters") {
  const std::string text = R"(let D = 1:一 | 2:二;
      let range(A, B) = A "-":到 B;
      let twice(D) = range(D, D);
      rule: range(D, D) | twice(3:三);)";
  CHECK(by_file(text, "1-2,3-3,1-3") == "一到二,三到三,1-3");
}

TEST_CASE("the examples of the manual") {
  const std::string tones = R"(let Letter = [a-z];
      rule third_tone: 3 -> 2 / _ " "? Letter+ 3;
      rule bu: 4 -> 2 / "bu" _ " " Letter+ 4 unless "pian1 bu" _;)";
  CHECK(by_file(tones, "zhan3 lan3 guan3 bu4 yao4") == "zhan2 lan2 guan3 bu2 yao4");
  CHECK(by_file(tones, "pian1 bu4 yao4") == "pian1 bu4 yao4");
  CHECK(by_file(R"(rule: "a" -> "b" / "a" _;)", "aaa") == "aba");
  CHECK(by_file(R"(rule (right to left): "a" -> "b" / "a" _;)", "aaa") == "abb");
  CHECK(by_file(R"(rule (right to left): "a" -> "b" / _ "a";)", "aaa") == "aba");
  CHECK(by_file(R"(rule (simultaneous): "a" -> "b" / "a" _;)", "aaa") == "abb");
  CHECK(by_file(R"(rule (optional): "a" -> "b" / "a" _;)", "aaa") == "aaa aab aba");
}

TEST_CASE("imports are read once, beside their importer, and their rules keep their place") {
  static constexpr std::array<EmbeddedFile, 4> kFiles{{
      {"a/main.rules", R"(rule: 0 -> 1; import "../b.rules"; import "c.rules"; rule: Three -> 4;)"},
      {"a/c.rules",
       R"(import "./../b.rules"; import "main.rules"; rule: Two -> 3; let Three = 3;)"},
      {"b.rules", "let Two = 2; rule: 1 -> Two;"},
      {"bad.rules", "\n import \"none.rules\";"},
  }};
  CHECK(listed(Rewriter(RuleFile(kFiles, "a/main.rules")), "0") == "4");
  CHECK(test::error_of([] { RuleFile(kFiles, "bad.rules"); }) ==
        "bad.rules:2:9: no built-in file is named none.rules");
}

TEST_CASE("an expression from elsewhere may use the file's definitions") {
  RuleFile file({"f", "let Vowel = [aeiou];"});
  const ExpressionPtr context = file.parse_expression("^ Vowel+", {"tree", 7, 3});
  Compiler compiler(file, {context});
  const Dfa dfa = compiler.compile({context, nullptr}, ContextSide::kLeft);
  const std::uint32_t after_vowel = dfa.step(dfa.start, compiler.alphabet().class_of('e'));
  CHECK(dfa.values[after_vowel] == 1);
  CHECK(dfa.values[dfa.step(after_vowel, kOtherClass)] == 0);
  CHECK(test::error_of([&] {
          file.parse_expression("Vowel )", {"tree", 7, 3});
        }) == "tree:7:9: expected an operator, but found ')'");
}

TEST_CASE("an error names its line, column and cause") {
  const std::pair<const char*, const char*> cases[] = {
      {"# 注\nlet A = 一二 km;", "f:2:12: km is not defined; for those letters, write \"km\""},
      {"let A = 1\nlet B = 2;", "f:2:1: expected ';', but found 'let'"},
      {"let A = 1;\nlet A = 2;", "f:2:5: A is defined already, at f:1"},
      {"let table = 1;", "f:1:5: table is a keyword"},
      {"A = 1;", "f:1:1: expected let, export, rule or import, but found 'A'"},
      {"let A = (1", "f:1:11: expected ')', but found the end of the text"},
      {"let A = \"1;\n", "f:1:9: this string has no closing quote"},
      {"let A = [1;", "f:1:9: this set has no closing ']'"},
      {"let A = [9-0];", "f:1:10: a range runs from a character to a later one"},
      {"let A = [+-];", "f:1:12: a range needs both its ends"},
      {"let A = <a b>;", "f:1:9: a named symbol is written <name>"},
      {"let A = \"\\q\";", "f:1:10: unknown escape"},
      {"let A = \"\\u{D800}\";", "f:1:12: this is not a Unicode character"},
      {"let A = \xFF;", "f:1:9: invalid UTF-8"},
      {"let A = 1{3,2};", "f:1:10: counts must rise"},
      {"let A = @-1;", "f:1:9: a cost lies between"},
      {"let A = table {\n a\n b c };", "f:2:2: this row has one string"},
      {"let A = table { a b c };", "f:1:21: expected a comma or a new line after the row"},
      {"let f(X) = X; let A = f(1, 2);", "f:1:23: the definition has 1 parameters"},
      {"rule (backwards): 1 -> 2;", "f:1:7: the options are"},
      {"rule: 1 -> 2 / 3;", "f:1:17: expected '_'"},
      {"rule: 1 -> 2 / $ _;", "f:1:16: $ belongs in a right context"},
      {"rule: 1 -> 2 unless 3 _ 4;", "f:1:21: unless takes one side"},
      {"rule: 1 -> 2 / 3:4 _;", "f:1:17: this must be a set of strings"},
      {"rule: 1 -> .;", "f:1:9: this would write an open or very wide set"},
      {"export A = invert([^1]:2);", "f:1:12: this would write an open or very wide set"},
      {"import \"g\";", "f:1:8: these rules cannot import others"},
  };
  for (const auto& [text, message] : cases) CHECK_CONTAINS(error_in(text), message);
}

TEST_CASE("depth and size have limits") {
  CHECK_CONTAINS(error_in("let A = " + std::string(100000, '(')), "nested more than 50 deep");
  CHECK_CONTAINS(error_in("let A = 1" + std::string(100000, '?')), "nested more than 200 deep");
  CHECK_CONTAINS(error_in("export A = 1{1000}{1000}{1000};"), "f:1:19: repetition");
  std::string doubling = "let f0(X) = X X;";
  for (int i = 1; i < 30; ++i) {
    const std::string inner = "f" + std::to_string(i - 1);
    doubling += "let f" + std::to_string(i) + "(X) = ";
    doubling.append(inner).append("(X 1) ").append(inner).append("(X 2);");
  }
  CHECK_CONTAINS(error_in(doubling), "the rules have more than 300000 parts");
}

}  // namespace
}  // namespace langdu::rules
