#include "core/rules/literals.h"

#include <unicode/uchar.h>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text/ascii.h"
#include "core/text/characters.h"
#include "core/text/utf8.h"

namespace langdu::rules {
namespace {

constexpr double kGreatestCost = 1e6;

bool is_visible(char32_t character) {
  return character != Scanner::kEndOfText && !is_space(character);
}

bool stands_for_itself(char32_t character) {
  return is_ascii_digit(character) || (!is_ascii(character) && is_visible(character));
}

}  // namespace

bool LiteralParser::begins_literal(char32_t character) {
  return stands_for_itself(character) || is_among(character, U"\"<[.^$@");
}

ExpressionPtr LiteralParser::literal() {
  const Place place = scanner_.token_place();
  if (scanner_.sees("\"")) return scope_.add_string(quoted(), place);
  if (scanner_.sees("<")) return scope_.add_string({named()}, place);
  if (scanner_.sees("[")) return set();
  if (scanner_.sees("@")) return cost();
  if (scanner_.accept("^")) return scope_.add(Operator::kStart, place);
  if (scanner_.accept("$")) return scope_.add(Operator::kEnd, place);
  if (scanner_.accept(".")) {
    Expression any(Operator::kSet, place);
    any.negated = true;
    return scope_.add(std::move(any));
  }
  SymbolString string;
  while (stands_for_itself(scanner_.peek())) string += scanner_.take();
  return scope_.add_string(std::move(string), place);
}

ExpressionPtr LiteralParser::words() {
  const Place place = scanner_.token_place();
  scanner_.expect("{");
  std::vector<ExpressionPtr> choices;
  while (!scanner_.accept("}")) {
    if (!scanner_.accept(",")) choices.push_back(word());
  }
  return scope_.add_union(choices, place);
}

ExpressionPtr LiteralParser::table() {
  const Place place = scanner_.token_place();
  scanner_.expect("{");
  std::vector<ExpressionPtr> rows;
  while (!scanner_.accept("}")) {
    if (!scanner_.accept(",")) rows.push_back(row());
  }
  return scope_.add_union(rows, place);
}

ExpressionPtr LiteralParser::row() {
  const auto at_row_end = [this] {
    scanner_.skip_spaces();
    return is_among(scanner_.peek(), U"\n,#}") || scanner_.peek() == Scanner::kEndOfText;
  };
  const Place place = scanner_.place();
  const ExpressionPtr input = word();
  if (at_row_end()) throw Error(place, "this row has one string, but needs two");
  ExpressionPtr result = scope_.add(Operator::kCross, place, {input, word()});
  if (!at_row_end() && scanner_.peek() == '@') {
    result = scope_.add(Operator::kConcatenate, place, {result, cost()});
  }
  if (!at_row_end()) scanner_.fail_expecting("a comma or a new line after the row");
  return result;
}

ExpressionPtr LiteralParser::word() {
  const Place place = scanner_.place();
  const auto continues = [this] {
    return is_visible(scanner_.peek()) && !is_among(scanner_.peek(), U",{}#@");
  };
  if (!continues()) scanner_.fail_expecting("a string or '}'");
  SymbolString string;
  while (continues()) {
    switch (scanner_.peek()) {
      case '"': string += quoted(); break;
      case '<': string += named(); break;
      default: string += scanner_.take();
    }
  }
  return scope_.add_string(std::move(string), place);
}

SymbolString LiteralParser::quoted() {
  const Place start = scanner_.place();
  scanner_.take();
  SymbolString string;
  while (scanner_.peek() != '"') {
    if (scanner_.peek() == '\n' || scanner_.peek() == Scanner::kEndOfText) {
      throw Error(start, "this string has no closing quote");
    }
    string += escaped();
  }
  scanner_.take();
  return string;
}

Symbol LiteralParser::escaped() {
  const Place start = scanner_.place();
  const char32_t first = scanner_.take();
  if (first != '\\') return first;
  const char32_t second = scanner_.take();
  if (second == 't') return '\t';
  if (second == 'n') return '\n';
  if (second == 'u') return code_point();
  if (!is_among(second, U" \"\\[]-<>^")) throw Error(start, "unknown escape");
  return second;
}

Symbol LiteralParser::code_point() {
  const Place start = scanner_.place();
  scanner_.expect("{");
  Symbol code = 0;
  do {
    const int digit = u_digit(static_cast<UChar32>(scanner_.peek()), 16);
    if (digit < 0) scanner_.fail_expecting("a hexadecimal digit");
    scanner_.take();
    code = code * 16 + static_cast<Symbol>(digit);
    if (code >= kFirstNamedSymbol) break;
  } while (!scanner_.accept("}"));
  if (code >= kFirstNamedSymbol || U_IS_SURROGATE(code)) {
    throw Error(start, "this is not a Unicode character");
  }
  return code;
}

Symbol LiteralParser::named() {
  const Place start = scanner_.place();
  std::string name = to_utf8(scanner_.take());
  while (is_visible(scanner_.peek()) && !is_among(scanner_.peek(), U"<>")) {
    append_utf8(name, scanner_.take());
  }
  if (name.size() == 1 || scanner_.take() != '>') {
    throw Error(start, "a named symbol is written <name>, without spaces");
  }
  return scope_.named_symbol(name + '>');
}

Symbol LiteralParser::set_member(const Place& start) {
  if (scanner_.peek() == Scanner::kEndOfText) throw Error(start, "this set has no closing ']'");
  if (is_among(scanner_.peek(), U"-]")) {
    throw Error(scanner_.place(), "a range needs both its ends; write \\- for a hyphen");
  }
  return scanner_.peek() == '<' ? named() : escaped();
}

ExpressionPtr LiteralParser::set() {
  Expression node(Operator::kSet, scanner_.place());
  const auto take_if = [this](char32_t wanted) {
    while (is_space(scanner_.peek())) scanner_.take();
    return scanner_.peek() == wanted && scanner_.take() == wanted;
  };
  scanner_.take();
  node.negated = take_if('^');
  while (!take_if(']')) {
    const Place place = scanner_.place();
    const Symbol first = set_member(node.place);
    Symbol last = first;
    if (scanner_.peek() == '-') {
      scanner_.take();
      last = set_member(node.place);
      if (last < first || last >= kFirstNamedSymbol) {
        throw Error(place, "a range runs from a character to a later one");
      }
    }
    node.ranges.push_back({first, last});
  }
  node.ranges = merged(std::move(node.ranges));
  return scope_.add(std::move(node));
}

ExpressionPtr LiteralParser::cost() {
  Expression node(Operator::kCost, scanner_.place());
  scanner_.take();
  node.cost = scanner_.take_real();
  if (node.cost < 0 || node.cost > kGreatestCost) {
    throw Error(node.place, "a cost lies between 0 and 1000000");
  }
  return scope_.add(std::move(node));
}

}  // namespace langdu::rules
