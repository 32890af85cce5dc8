#include "models/dictionary/structure.h"

#include <algorithm>
#include <cmath>

namespace langdu {
namespace {

// Costs in nats.
constexpr double kUnlistedPart = 4;     // For a part that is only a sequence of words.
constexpr double kOddHalves = 3;        // Four hanzi are nearly always two and two.
constexpr double kPrefixFirst = 1;      // Three are more often two and one than one and two.
constexpr double kRarestEvidence = 16;  // Below this a list of counted strings is mostly noise.

class Bracketer {
 public:
  Bracketer(const Key& word, const Vocabulary& vocabulary)
      : size_(word.size()), parts_((size_ + 1) * (size_ + 1)), seams_(size_, Seam::kNone) {
    for (std::size_t length = 1; length <= size_; ++length) {
      for (std::size_t begin = 0; begin + length <= size_; ++begin) {
        analyse(begin, begin + length);
        const auto listed = vocabulary.find(word.substr(begin, length));
        if (length < size_ && listed != vocabulary.end()) take(begin, length, listed->second);
      }
    }
  }

  std::vector<Seam> seams(Tag tag) {
    const bool is_foreign = tag == Tag::nrt || tag == Tag::nr || tag == Tag::ns || tag == Tag::nz;
    const bool is_opaque = !part(0, size_).holds_word && (is_foreign || size_ % 2 == 1);
    if (tag != Tag::nrt && !is_opaque) mark(0, size_);
    return seams_;
  }

 private:
  struct Part {
    double cost = 0;
    std::size_t cut = 0;
    bool holds_word = false;  // Of two or more hanzi.
  };

  Part& part(std::size_t begin, std::size_t end) { return parts_[begin * (size_ + 1) + end]; }

  void analyse(std::size_t begin, std::size_t end) {
    Part& whole = part(begin, end);
    for (std::size_t cut = begin + 1; cut < end; ++cut) {
      const Part& left = part(begin, cut);
      const Part& right = part(cut, end);
      double cost = left.cost + right.cost + kUnlistedPart;
      if (end - begin == 4 && cut != begin + 2) cost += kOddHalves + kUnlistedPart;
      if (end - begin == 3 && cut == begin + 1) cost += kPrefixFirst;
      if (whole.cut == 0 || cost < whole.cost) {
        whole = {cost, cut, left.holds_word || right.holds_word};
      }
    }
  }

  void take(std::size_t begin, std::size_t length, const Headword& word) {
    const double cost = -std::log(word.probability);
    Part& whole = part(begin, begin + length);
    if (length == 1) {
      whole.cost = cost;
    } else if (word.entry->standing >= lexicon::Standing::kHeadword || cost < kRarestEvidence) {
      whole.cost = std::min(whole.cost, cost);
      whole.holds_word = true;
    }
  }

  // Returns the height of the part's tree.
  int mark(std::size_t begin, std::size_t end) {
    const Part& whole = part(begin, end);
    if (end - begin <= 2) return 0;
    const int height = 1 + std::max(mark(begin, whole.cut), mark(whole.cut, end));
    seams_[whole.cut - 1] = std::min(static_cast<Seam>(height), Seam::kOuter);
    return height;
  }

  std::size_t size_;
  std::vector<Part> parts_;
  std::vector<Seam> seams_;
};

}  // namespace

std::vector<Seam> inner_structure(const Key& word, const Vocabulary& vocabulary) {
  constexpr std::size_t kLongestBracketed = 32;
  std::vector<Seam> seams(word.size(), Seam::kNone);
  if (word.size() <= 2 || word.size() > kLongestBracketed) return seams;
  const Headword& listed = vocabulary.at(word);
  if (listed.tag != Tag::nr || word.size() != 3)
    return Bracketer(word, vocabulary).seams(listed.tag);
  seams.front() = Seam::kMorpheme;  // The family name.
  return seams;
}

}  // namespace langdu
