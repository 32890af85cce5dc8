#include "models/explanation/word_choices.h"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

namespace langdu {
namespace {

constexpr std::int64_t kUnreached = std::numeric_limits<std::int64_t>::max() / 4;

struct WeighedWord {
  Candidate word;
  std::int64_t before = kUnreached;  // From the start of the text up to it.
  std::int64_t after = kUnreached;   // From there to the end, without its own cost.
};

// The words that begin at each character.
using Columns = std::vector<std::vector<WeighedWord>>;

class Passes {
 public:
  Passes(const Segmenter& segmenter, const Utterance& utterance)
      : segmenter_(segmenter), utterance_(utterance), columns_(utterance.characters.size() + 1) {
    Utterance searched = utterance;
    segmenter.find_words(searched, scratch_);
    forward();
    backward();
  }

  const Columns& columns() const { return columns_; }

 private:
  Cost step(WordClass previous, WordClass next) const {
    return segmenter_.context() != nullptr ? segmenter_.context()->step(previous, next) : 0;
  }

  std::size_t position_after(const Candidate& word) const {
    return skip_spaces(utterance_, word.characters.end);
  }

  // Proposes the words at a position when a path first reaches it.
  std::vector<WeighedWord>& reach(std::size_t position) {
    if (position < utterance_.characters.size() && columns_[position].empty()) {
      segmenter_.propose(utterance_, Range::of(position, position + 1), scratch_, proposals_);
      for (const Candidate& word : proposals_.words.take()) columns_[position].push_back({word});
    }
    return columns_[position];
  }

  void forward() {
    for (WeighedWord& first : reach(skip_spaces(utterance_, 0))) {
      first.before = step(Context::kEdge, first.word.word_class);
    }
    for (const std::vector<WeighedWord>& column : columns_) {
      for (const auto& [word, before, after] : column) {
        for (WeighedWord& next : reach(position_after(word))) {
          next.before = std::min(next.before,
                                 before + word.cost + step(word.word_class, next.word.word_class));
        }
      }
    }
  }

  void backward() {
    for (std::size_t position = columns_.size(); position-- > 0;) {
      for (auto& [word, before, after] : columns_[position]) {
        const std::size_t end = position_after(word);
        if (end == utterance_.characters.size()) after = step(word.word_class, Context::kEdge);
        for (const WeighedWord& next : columns_[end]) {
          after = std::min(
              after, step(word.word_class, next.word.word_class) + next.word.cost + next.after);
        }
      }
    }
  }

  const Segmenter& segmenter_;
  const Utterance& utterance_;
  Segmenter::Scratch scratch_;
  Proposals proposals_;
  Columns columns_;
};

}  // namespace

std::vector<WordChoice> word_choices(const Segmenter& segmenter, const Utterance& utterance) {
  std::map<std::pair<std::uint32_t, std::uint32_t>, WordChoice> by_stretch;
  const Passes passes(segmenter, utterance);
  for (const std::vector<WeighedWord>& column : passes.columns()) {
    for (const auto& [word, before, after] : column) {
      if (after >= kUnreached) continue;
      const WordChoice choice{word, before + word.cost + after - utterance.cost};
      WordChoice& known =
          by_stretch.try_emplace({word.characters.begin, word.characters.end}, choice)
              .first->second;
      if (choice.regret < known.regret) known = choice;
    }
  }
  for (const Word& word : utterance.words) {
    WordChoice& choice = by_stretch[{word.characters.begin, word.characters.end}];
    choice.word = word;  // Of equal ones, the very one that the search took.
    choice.is_chosen = true;
  }
  std::vector<WordChoice> choices;
  choices.reserve(by_stretch.size());
  for (const auto& [stretch, choice] : by_stretch) choices.push_back(choice);
  return choices;
}

}  // namespace langdu
