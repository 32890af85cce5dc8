#include "data-tools/eval/scores.h"

#include <algorithm>
#include <random>

namespace langdu::eval {

Share Ratio::share() const {
  return whole == 0 ? Share{} : Share{static_cast<double>(part) / static_cast<double>(whole)};
}

Ratio& Ratio::operator+=(const Ratio& other) {
  part += other.part;
  whole += other.whole;
  return *this;
}

Matches& Matches::operator+=(const Matches& other) {
  correct += other.correct;
  found += other.found;
  expected += other.expected;
  return *this;
}

Matches match_spans(const std::vector<corpora::CharSpan>& expected,
                    const std::vector<corpora::CharSpan>& found) {
  Matches matches{0, found.size(), expected.size()};
  for (const corpora::CharSpan& span : found) {
    if (std::binary_search(expected.begin(), expected.end(), span)) ++matches.correct;
  }
  return matches;
}

Estimate estimate(const std::vector<Ratio>& sentences) {
  constexpr std::size_t kSamples = 1000;
  Estimate result;
  for (const Ratio& sentence : sentences) result.total += sentence;
  if (result.total.whole == 0) return result;

  std::mt19937_64 random(1);
  std::vector<double> values;
  while (values.size() < kSamples) {
    Ratio sample;
    for (std::size_t i = 0; i < sentences.size(); ++i) {
      sample += sentences[random() % sentences.size()];
    }
    if (const std::optional<double> value = sample.share().value) values.push_back(*value);
  }
  std::sort(values.begin(), values.end());
  result.low = {values[kSamples / 40]};
  result.high = {values[kSamples - 1 - kSamples / 40]};
  return result;
}

std::vector<std::string> matches_columns(std::vector<std::string> first) {
  first.insert(first.end(), {"expected", "found", "precision", "recall", "f1", "low", "high"});
  return first;
}

std::vector<Cell> matches_row(std::vector<Cell> first, const std::vector<Matches>& sentences) {
  Matches total;
  std::vector<Ratio> scores;
  for (const Matches& sentence : sentences) {
    total += sentence;
    scores.push_back(sentence.f1());
  }
  const Estimate f1 = estimate(scores);
  first.insert(first.end(), {total.expected, total.found, total.precision().share(),
                             total.recall().share(), f1.total.share(), f1.low, f1.high});
  return first;
}

Section error_rates(std::string title, const std::string& corpus, std::string unit,
                    const std::vector<Ratio>& sentences) {
  Ratio right;
  for (const Ratio& sentence : sentences) right += {sentence.part == 0 ? 1U : 0U, 1};
  const Estimate rate = estimate(sentences);
  return {"scores",
          std::move(title),
          {"corpus", std::move(unit), "errors", "error_rate", "low", "high", "sentences_right"},
          {{corpus, rate.total.whole, rate.total.part, rate.total.share(), rate.low, rate.high,
            right.share()}}};
}

}  // namespace langdu::eval
