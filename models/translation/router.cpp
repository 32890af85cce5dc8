#include "models/translation/router.h"

#include <algorithm>
#include <map>
#include <utility>

#include "models/translation/suffix_array.h"

namespace langdu::translation {
namespace {

constexpr std::size_t kLongestSalientPhrase = 3;
constexpr std::size_t kLeastSalientCount = 2;
// Calls of no type that each phrase is taken to have been seen in, so that rare ones count less.
constexpr double kPriorCalls = 2;
// The least probability of a phrase's likeliest type.
constexpr double kLeastSalience = 0.15;

}  // namespace

Router::Router(std::span<const Call> calls) {
  std::vector<Labels> text;
  Labels types;
  for (const Call& call : calls) {
    text.push_back(language_.add(call.words));
    types.push_back(types_.add(call.type));
  }
  const auto add_if_salient = [&](std::span<const Label> phrase, SuffixArray::Suffixes places) {
    if (phrase.size() > kLongestSalientPhrase) return;
    std::map<Label, double> shares;
    double salience = 0;
    for (const SuffixArray::Suffix place : places) {
      double& share = shares[types[place.sentence]];
      share += 1 / (places.size() + kPriorCalls);
      salience = std::max(salience, share);
    }
    if (salience < kLeastSalience) return;
    phrases_.intern(phrase);
    std::vector<Vote>& votes = votes_.emplace_back();
    // Long phrases overlap more, and would otherwise vote many times for the same words.
    const double weight = salience / phrase.size();
    for (const auto& [type, share] : shares) votes.push_back({type, weight * share});
  };
  SuffixArray(std::move(text)).for_each_gram(kLeastSalientCount, add_if_salient);
}

Route Router::route(std::span<const std::string> words) const {
  Labels labels;
  for (const std::string& word : words) {
    labels.push_back(language_.words.find(word).value_or(fst::kEpsilon));
  }
  std::vector<double> scores(types_.size());
  for (std::size_t begin = 0; begin < labels.size(); ++begin) {
    const std::size_t longest = std::min(kLongestSalientPhrase, labels.size() - begin);
    for (std::size_t size = 1; size <= longest; ++size) {
      const auto phrase = phrases_.find(std::span(labels).subspan(begin, size));
      if (!phrase) continue;
      for (const Vote& vote : votes_[*phrase]) scores[vote.type] += vote.weight;
    }
  }
  const auto best = std::max_element(scores.begin(), scores.end());
  const double score = std::exchange(*best, 0);
  if (score == 0) return {};
  return {std::string(types_.name(static_cast<Label>(best - scores.begin()))),
          score - *std::max_element(scores.begin(), scores.end())};
}

}  // namespace langdu::translation
