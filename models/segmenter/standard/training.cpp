#include "models/segmenter/standard/training.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_map>

#include "core/text/ascii.h"
#include "core/text/utf8.h"
#include "models/engine/reader.h"
#include "models/segmenter/standard/standard.h"

namespace langdu {
namespace {

struct Examples {
  std::unordered_map<std::u32string, std::uint32_t> feature_ids;
  std::vector<std::uint32_t> features;
  std::vector<std::size_t> bounds = {0};
  std::vector<bool> is_cut;

  std::span<const std::uint32_t> features_of(std::size_t example) const {
    return std::span(features).subspan(bounds[example], bounds[example + 1] - bounds[example]);
  }
};

// Joins the words as they would be written: with a space only between Latin letters or digits.
std::string joined(const SegmentedSentence& words, std::vector<std::uint32_t>& word_begins) {
  std::string text;
  word_begins.clear();
  for (const std::string& word : words) {
    if (!text.empty() && is_ascii_alphanumeric(text.back()) && is_ascii_alphanumeric(word[0]))
      text += ' ';
    word_begins.push_back(static_cast<std::uint32_t>(text.size()));
    text += word;
  }
  return text;
}

Examples describe(const std::shared_ptr<const Engine>& engine,
                  const std::vector<SegmentedSentence>& sentences, const Progress& progress) {
  Examples examples;
  const Gaps::Visit add_feature = [&](const std::u32string& feature) {
    const auto next = static_cast<std::uint32_t>(examples.feature_ids.size());
    examples.features.push_back(examples.feature_ids.try_emplace(feature, next).first->second);
  };
  Reader reader(engine);
  Gaps gaps;
  std::vector<std::uint32_t> word_begins;
  for (std::size_t index = 0; index < sentences.size(); ++index) {
    progress.report("reading the corpus", index, sentences.size());
    reader.read(joined(sentences[index], word_begins), Layer::kWords);
    const Utterance& utterance = reader.utterance();
    gaps.find(utterance, engine->hanzi);
    for (std::size_t unit = 0; unit < gaps.units().size(); ++unit) {
      if (gaps.units()[unit].is_apart) continue;
      gaps.describe(unit, utterance.keys, engine->dictionary, add_feature);
      examples.bounds.push_back(examples.features.size());
      const ByteSpan span = utterance.span_of(gaps.units()[unit].characters);
      examples.is_cut.push_back(std::ranges::binary_search(word_begins, span.begin));
    }
  }
  return examples;
}

// Logistic regression by AdaGrad.
std::vector<double> fit(const Examples& examples, std::size_t passes, const Progress& progress) {
  constexpr double kRate = 0.15;
  constexpr double kInitialSquares = 0.05;
  constexpr std::size_t kStride = 1'000'003;  // A prime, so that it visits the examples scattered.
  const std::size_t count = examples.is_cut.size();
  const std::size_t stride = std::gcd(kStride, count) == 1 ? kStride : 1;
  std::vector<double> weights(examples.feature_ids.size());
  std::vector<double> squares(weights.size(), kInitialSquares);
  for (std::size_t pass = 0; pass < passes; ++pass) {
    progress.report("fitting the costs", pass, passes);
    for (std::size_t step = 0; step < count; ++step) {
      const std::size_t example = step * stride % count;
      double log_odds = 0;
      for (const std::uint32_t feature : examples.features_of(example))
        log_odds += weights[feature];
      const double error = (examples.is_cut[example] ? 1 : 0) - 1 / (1 + std::exp(-log_odds));
      for (const std::uint32_t feature : examples.features_of(example)) {
        squares[feature] += error * error;
        weights[feature] += kRate * error / std::sqrt(squares[feature]);
      }
    }
  }
  return weights;
}

}  // namespace

std::string train_standard(const std::shared_ptr<const Engine>& engine,
                           const std::vector<SegmentedSentence>& sentences, std::size_t passes,
                           const Progress& progress) {
  constexpr double kLeastWeight = 0.06;
  const Examples examples = describe(engine, sentences, progress);
  if (examples.is_cut.empty()) throw Error(Fault::kInput, "the corpus has no text to learn from");
  const std::vector<double> weights = fit(examples, passes, progress);
  std::vector<std::string> rows;
  for (const auto& [feature, id] : examples.feature_ids) {
    if (std::abs(weights[id]) < kLeastWeight) continue;
    rows.push_back(fmt::format("{}\t{:.2f}\n", to_utf8(feature), weights[id]));
  }
  std::ranges::sort(rows);
  std::string file =
      fmt::format("{}\t{}\t{}\n", Standard::kHeader, Standard::kVersion, rows.size());
  for (const std::string& row : rows) file += row;
  return file;
}

}  // namespace langdu
