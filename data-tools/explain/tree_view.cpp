#include <fmt/core.h>

#include <utility>

#include "core/text/utf8.h"
#include "data-tools/cli/html.h"
#include "data-tools/explain/passage.h"

namespace langdu::explain {
namespace {

// A word, or the part of a long one between two breaks.
struct Leaf {
  std::string text;
  Tag tag = Tag::x;
  Break break_after = Break::kNone;
};

std::vector<Leaf> leaves_of(const Passage& passage) {
  const Utterance& utterance = passage.utterance();
  const std::vector<Break> breaks = breaks_past_punctuation(utterance, passage.words);
  std::vector<Leaf> leaves;
  for (std::size_t index = 0; index < passage.words.size(); ++index) {
    const Word& word = passage.words[index];
    std::string text;
    const auto add_syllable = [&](std::uint32_t at) {
      const Syllable& syllable = utterance.syllables[at];
      append_utf8(text, syllable.code);
      if (syllable.break_inside == Break::kNone || at + 1 == word.syllables.end) return;
      leaves.push_back({std::exchange(text, {}), word.tag, syllable.break_inside});
    };
    utterance.for_each_part(word, add_syllable, [&](const Literal& literal) {
      text += utterance.string(literal.text);
    });
    leaves.push_back(
        {text.empty() ? passage.written(word.characters) : text, word.tag, breaks[index]});
  }
  return leaves;
}

std::string subtree(std::span<const Leaf> leaves, int level) {
  if (level == 0) {
    const Leaf& leaf = leaves.front();
    return fmt::format("<div class=\"leaf\"><b lang=\"zh\">{}</b><small>{}</small></div>",
                       cli::escaped(leaf.text), leaf.tag == Tag::w ? "" : name_of(leaf.tag));
  }
  std::string children;
  for (std::size_t begin = 0, end = 1; end <= leaves.size(); ++end) {
    if (end < leaves.size() && static_cast<int>(leaves[end - 1].break_after) < level - 1) continue;
    children += subtree(leaves.subspan(begin, end - begin), level - 1);
    begin = end;
  }
  return fmt::format("<div class=\"node\" data-level=\"{}\">{}</div>", level, children);
}

}  // namespace

std::string tree_view(const Passage& passage) {
  return fmt::format("<div class=\"tree\">{}</div>\n",
                     subtree(leaves_of(passage), static_cast<int>(Break::kSentence)));
}

}  // namespace langdu::explain
