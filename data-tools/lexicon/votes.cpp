#include "data-tools/lexicon/votes.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>

#include "core/text/utf8.h"
#include "lexicon/import/intake.h"

namespace langdu::cli {
namespace {

using lexicon::Entry;

// With the source's weight of 3, one speaker ties with CC-CEDICT and three outvote all
// dictionaries.
constexpr double kUnseenVotes = 2.2;

class Ballot {
 public:
  explicit Ballot(const lexicon::Contents& lexicon) {
    for (const Entry& entry : lexicon.entries) {
      if (entry.standing > lexicon::Standing::kCounted || entry.text.size() <= 2) {
        words_.emplace(entry.text, &entry);
        total_count_ += entry.count;
      }
    }
    for (const lexicon::Hanzi& hanzi : lexicon.hanzi) hanzi_.emplace(hanzi.code, &hanzi);
  }

  void hear(const SpokenSentence& sentence) {
    const std::vector<const Entry*> words = best_words(sentence.text);
    for (std::size_t end = sentence.text.size(); end > 0;) {
      const Entry* word = words[end];
      end -= word == nullptr ? 1 : word->text.size();
      if (word != nullptr && word->text.size() > 1) vote(sentence, end, *word);
    }
  }

  std::string word_list() const {
    std::string list = "word\treading\tweight\n";
    for (const auto& [text, votes] : votes_) {
      const auto& known = words_.at(text)->readings;
      if (votes.size() == 1 && known.size() == 1 && votes.contains(known[0].syllables)) continue;
      double total = kUnseenVotes;
      for (const auto& [reading, count] : votes) total += count;
      for (const auto& [reading, count] : votes) {
        list +=
            fmt::format("{}\t{}\t{:.3g}\n", to_utf8(text), reading_text(reading), count / total);
      }
    }
    return list;
  }

 private:
  // The last word on the cheapest unigram path to each position; null for an unknown character.
  std::vector<const Entry*> best_words(std::u32string_view text) const {
    constexpr std::size_t kLongestWord = 8;
    const double unseen = std::log(total_count_);
    std::vector<double> costs(text.size() + 1);
    std::vector<const Entry*> words(text.size() + 1);
    for (std::size_t end = 1; end <= text.size(); ++end) {
      costs[end] = costs[end - 1] + unseen;
      for (std::size_t length = 1; length <= std::min(end, kLongestWord); ++length) {
        const auto found = words_.find(text.substr(end - length, length));
        if (found == words_.end()) continue;
        const double cost = costs[end - length] + unseen - std::log(found->second->count + 2);
        if (cost >= costs[end]) continue;
        costs[end] = cost;
        words[end] = found->second;
      }
    }
    return words;
  }

  // The word's own readings come before the hanzi's, so that sandhi is not taken for another one.
  Pinyin meant(const SpokenSentence& sentence, std::size_t begin, const Entry& word,
               std::size_t index) const {
    const auto choose = [&](const std::vector<lexicon::Reading>& readings, std::size_t at) {
      std::vector<Pinyin> candidates;
      for (const lexicon::Reading& reading : readings) {
        if (reading.region == lexicon::Region::kMainland)
          candidates.push_back(reading.syllables[at]);
      }
      return intended_reading(sentence, begin + index, candidates);
    };
    if (const Pinyin known = choose(word.readings, index)) return known;
    const auto hanzi = hanzi_.find(word.text[index]);
    return hanzi == hanzi_.end() ? Pinyin() : choose(hanzi->second->readings, 0);
  }

  void vote(const SpokenSentence& sentence, std::size_t begin, const Entry& word) {
    std::vector<Pinyin> reading;
    for (std::size_t index = 0; index < word.text.size(); ++index) {
      reading.push_back(meant(sentence, begin, word, index));
      if (!reading.back()) return;
    }
    lexicon::undo_yi_bu_sandhi(word.text, reading);
    if (is_credible(word, reading)) ++votes_[word.text][reading];
  }

  // Speakers know better than dictionaries which syllables they weaken. But another full tone or
  // syllable in an edited word is mostly an accent, a slip or a wrong word boundary.
  static bool is_credible(const Entry& word, const std::vector<Pinyin>& heard) {
    if (word.standing <= lexicon::Standing::kCounted) return true;
    const auto fits = [](Pinyin a, Pinyin b) {
      return a == b || (a.base() == b.base() && std::max(a.tone(), b.tone()) == kNeutralTone);
    };
    return std::any_of(word.readings.begin(), word.readings.end(), [&](const auto& known) {
      return std::equal(heard.begin(), heard.end(), known.syllables.begin(), fits);
    });
  }

  std::unordered_map<std::u32string_view, const Entry*> words_;
  std::unordered_map<char32_t, const lexicon::Hanzi*> hanzi_;
  double total_count_ = 1;
  std::map<std::u32string_view, std::map<std::vector<Pinyin>, int>> votes_;
};

}  // namespace

std::string count_votes(const std::vector<SpokenSentence>& sentences,
                        const lexicon::Contents& lexicon) {
  Ballot ballot(lexicon);
  for (const SpokenSentence& sentence : sentences) ballot.hear(sentence);
  return "# How speakers read the words on which they or the dictionaries disagree.\n"
         "# Written by `langdu lexicon vote`; docs/lexicon.md has the command.\n" +
         ballot.word_list();
}

}  // namespace langdu::cli
