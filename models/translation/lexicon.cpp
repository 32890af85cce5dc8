#include "models/translation/lexicon.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "core/fst/interner.h"

namespace langdu::translation {
namespace {

constexpr std::size_t kRounds = 8;
// How many words of a sentence the chance of having no translation is worth.
constexpr float kNullWeight = 1;
// Added to each word's count of links, which keeps a rare word's translations improbable.
constexpr float kPriorLinks = 2;
// Added to a language's count of words. In a few pairs, every word would seem common by chance.
constexpr double kPriorWords = 200;

struct WordPair {
  Label source;
  Label target;
};

std::vector<float> word_shares(const Bitext& bitext, Labels SentencePair::*side, std::size_t size) {
  std::vector<double> counts(size);
  double total = kPriorWords;
  for (const SentencePair& pair : bitext.pairs) {
    for (const Label word : pair.*side) ++counts[word];
    total += static_cast<double>((pair.*side).size());
  }
  std::vector<float> shares(size);
  for (std::size_t i = 0; i < size; ++i) shares[i] = static_cast<float>(counts[i] / total);
  return shares;
}

class LinkEstimator {
 public:
  explicit LinkEstimator(const Bitext& bitext)
      : pairs_(bitext.pairs),
        source_shares_(word_shares(bitext, &SentencePair::source, bitext.source.words.size())),
        target_shares_(word_shares(bitext, &SentencePair::target, bitext.target.words.size())) {
    for (const SentencePair& pair : pairs_) {
      for (const Label source : pair.source) {
        for (const Label target : pair.target) cells_.push_back(words_.intern({source, target}).id);
      }
    }
    links_.resize(words_.size());
  }

  void reestimate() {
    const std::uint32_t* cells = cells_.data();
    for (const SentencePair& pair : pairs_) {
      count_links(pair, cells);
      cells += pair.source.size() * pair.target.size();
    }
    normalize();
  }

  std::size_t size() const { return links_.size(); }
  WordPair words(std::size_t link) const { return words_[link]; }

  Affinity affinity(std::size_t link) const {
    return {std::log(links_[link].source_given_target / source_shares_[words_[link].source]),
            std::log(links_[link].target_given_source / target_shares_[words_[link].target])};
  }

 private:
  struct Link {
    float source_given_target = 1;
    float target_given_source = 1;
    float count = 0;
  };

  void count_links(const SentencePair& pair, const std::uint32_t* cells) {
    const std::size_t width = pair.target.size();
    source_sums_.clear();
    target_sums_.clear();
    for (const Label word : pair.source) source_sums_.push_back(kNullWeight * source_shares_[word]);
    for (const Label word : pair.target) target_sums_.push_back(kNullWeight * target_shares_[word]);
    const auto for_each_link = [&](auto visit) {
      for (std::size_t s = 0; s < pair.source.size(); ++s) {
        for (std::size_t t = 0; t < width; ++t) visit(links_[cells[s * width + t]], s, t);
      }
    };
    for_each_link([&](const Link& link, std::size_t s, std::size_t t) {
      source_sums_[s] += link.source_given_target;
      target_sums_[t] += link.target_given_source;
    });
    for_each_link([&](Link& link, std::size_t s, std::size_t t) {
      link.count += std::sqrt(link.source_given_target * link.target_given_source /
                              (source_sums_[s] * target_sums_[t]));
    });
  }

  void normalize() {
    constexpr float kLeastCount = 1e-9F;  // Keeps the products clear of slow subnormal numbers.
    source_sums_.assign(source_shares_.size(), kPriorLinks);
    target_sums_.assign(target_shares_.size(), kPriorLinks);
    for (std::size_t i = 0; i < links_.size(); ++i) {
      source_sums_[words_[i].source] += links_[i].count;
      target_sums_[words_[i].target] += links_[i].count;
    }
    for (std::size_t i = 0; i < links_.size(); ++i) {
      const float count = std::max(links_[i].count, kLeastCount);
      links_[i] = {count / target_sums_[words_[i].target], count / source_sums_[words_[i].source]};
    }
  }

  const std::vector<SentencePair>& pairs_;
  std::vector<float> source_shares_;
  std::vector<float> target_shares_;
  fst::Interner<WordPair> words_;
  std::vector<Link> links_;
  std::vector<std::uint32_t> cells_;  // The link of each two words of each pair, in order.
  std::vector<float> source_sums_;
  std::vector<float> target_sums_;
};

}  // namespace

Lexicon::Lexicon(const Bitext& bitext, const Progress& progress)
    : entries_(bitext.source.words.size()) {
  LinkEstimator estimator(bitext);
  for (std::size_t round = 0; round < kRounds; ++round) {
    progress.report("lexicon", round, kRounds);
    estimator.reestimate();
  }
  for (std::size_t link = 0; link < estimator.size(); ++link) {
    const Affinity found = estimator.affinity(link);
    if (found.of_source + found.of_target < 0) continue;
    entries_[estimator.words(link).source].push_back({estimator.words(link).target, found});
  }
  for (std::vector<Entry>& row : entries_) {
    std::sort(row.begin(), row.end(),
              [](const Entry& a, const Entry& b) { return a.target < b.target; });
  }
}

Affinity Lexicon::affinity(Label source, Label target) const {
  const std::vector<Entry>& row = entries_[source];
  const auto found = std::partition_point(
      row.begin(), row.end(), [=](const Entry& entry) { return entry.target < target; });
  return found != row.end() && found->target == target ? found->affinity : Affinity();
}

}  // namespace langdu::translation
