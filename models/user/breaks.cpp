#include "models/user/breaks.h"

#include <algorithm>

namespace langdu {
namespace {

bool is_said(const Utterance& utterance, const Word& word) {
  return !word.syllables.empty() ||
         std::ranges::any_of(utterance.literals_of(word), [](const Literal& literal) {
           return literal.kind == Kind::kLetter || literal.kind == Kind::kDigit;
         });
}

void pin_break_inside(const Directive& directive, std::span<Syllable> syllables) {
  const auto next = std::ranges::partition_point(
      syllables, [&](const Syllable& syllable) { return syllable.span.end <= directive.offset; });
  if (next != syllables.begin()) (next - 1)->break_inside = directive.level;
}

}  // namespace

void pin_breaks(const Markup& markup, Utterance& utterance) {
  std::vector<Word>& words = utterance.words;
  std::size_t next = 0;    // The first word that ends after the break.
  Word* said = nullptr;    // The last before that which is said.
  Word* pinned = nullptr;  // The last that got a break.
  utterance.leading_pause = 0;
  for (const Directive& directive : markup.directives) {
    if (directive.action != Directive::Action::kBreak) continue;
    for (; next < words.size() && utterance.span_of(words[next]).end <= directive.offset; ++next) {
      if (is_said(utterance, words[next])) said = &words[next];
    }
    if (next < words.size() && utterance.span_of(words[next]).begin < directive.offset) {
      pin_break_inside(directive, utterance.syllables_of(words[next]));
    } else if (said == nullptr) {
      utterance.leading_pause += directive.milliseconds;
    } else {
      const bool is_bare = said != &words.back() && is_said(utterance, *(said + 1));
      const bool replaces = said != pinned && (is_bare || directive.level == Break::kNone);
      said->break_after = replaces ? directive.level : std::max(said->break_after, directive.level);
      said->pause += directive.milliseconds;
      pinned = said;
      said->break_is_pinned = true;
    }
  }
}

}  // namespace langdu
