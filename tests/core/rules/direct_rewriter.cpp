#include "tests/core/rules/direct_rewriter.h"

#include <algorithm>
#include <cstddef>

namespace langdu::test {
namespace {

std::string backwards(const std::string& text) { return {text.rbegin(), text.rend()}; }

DirectRule::Strings backwards(DirectRule::Strings strings) {
  for (std::string& text : strings) text = backwards(text);
  return strings;
}

Results backwards(const Results& results) {
  Results reversed;
  for (const auto& [text, cost] : results) reversed[backwards(text)] = cost;
  return reversed;
}

bool begins_with_any(const std::string& text, const DirectRule::Strings& patterns) {
  const auto fits = [](char wanted, char found) {
    if (found == '#') return wanted == '^' || wanted == '$';
    return wanted == '.' || wanted == found;
  };
  const std::string whole = text + '#';
  return std::any_of(patterns.begin(), patterns.end(), [&](const std::string& pattern) {
    return pattern.size() <= whole.size() &&
           std::equal(pattern.begin(), pattern.end(), whole.begin(), fits);
  });
}

struct Scan {
  void go(std::size_t at, const std::string& written, double cost, bool may_match) {
    const std::string before = backwards(
        rule.direction == rules::Direction::kSimultaneous ? input.substr(0, at) : written);
    bool matched = false;
    if (may_match && begins_with_any(before, backwards(rule.left)) &&
        !begins_with_any(before, backwards(rule.not_left))) {
      for (const DirectRule::Change& change : rule.changes) {
        if (!input.substr(at).starts_with(change.from)) continue;
        const std::size_t end = at + change.from.size();
        const std::string after = input.substr(end);
        if (!begins_with_any(after, rule.right) || begins_with_any(after, rule.not_right)) continue;
        matched = true;
        go(end, written + change.to, cost + change.cost, end > at);
      }
    }
    if (matched && !rule.optional) return;
    if (at < input.size()) return go(at + 1, written + input[at], cost, true);
    double& least = results.emplace(written, cost).first->second;
    least = std::min(least, cost);
  }

  const DirectRule& rule;
  const std::string& input;
  Results& results;
};

std::string context_text(const DirectRule::Strings& patterns) {
  std::string text;
  for (const std::string& pattern : patterns) {
    text += " | \"\"";
    for (const char symbol : pattern) {
      text += symbol >= 'a' ? std::string{' ', '"', symbol, '"'} : std::string{' ', symbol};
    }
  }
  return " (" + text + ") ";
}

}  // namespace

std::string DirectRule::text() const {
  const char* const directions[] = {"left to right", "right to left", "simultaneous"};
  std::string result = std::string("rule (") + (optional ? "optional, " : "obligatory, ") +
                       directions[static_cast<int>(direction)] + "):";
  for (const Change& change : changes) {
    result += " | \"" + change.from + "\":\"" + change.to + "\" @" + std::to_string(change.cost);
  }
  result += " /" + context_text(left) + "_" + context_text(right);
  if (!not_left.empty()) result += "unless" + context_text(not_left) + "_ ";
  if (!not_right.empty()) result += "unless _" + context_text(not_right);
  return result + ";\n";
}

Results DirectRule::apply(const Results& inputs) const {
  if (direction == rules::Direction::kRightToLeft) {
    DirectRule mirror{
        {}, backwards(right), backwards(left), backwards(not_right), backwards(not_left)};
    mirror.optional = optional;
    for (const Change& change : changes) {
      mirror.changes.push_back({backwards(change.from), backwards(change.to), change.cost});
    }
    return backwards(mirror.apply(backwards(inputs)));
  }
  Results results;
  for (const auto& [input, cost] : inputs) Scan{*this, input, results}.go(0, "", cost, true);
  return results;
}

}  // namespace langdu::test
