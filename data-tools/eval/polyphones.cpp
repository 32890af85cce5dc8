#include "data-tools/eval/polyphones.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/ascii.h"
#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/text_file.h"
#include "data-tools/eval/scores.h"

namespace langdu::eval {
namespace {

const char* kind_of_misreading(Pinyin expected, std::optional<Pinyin> found) {
  if (!found) return "no reading";
  if (found->base() != expected.base()) return "other syllable";
  const bool neutral = found->tone() == kNeutralTone || expected.tone() == kNeutralTone;
  return neutral ? "neutral tone" : "other tone";
}

}  // namespace

std::string reading_in(const Line& line, const corpora::PolyphoneExample& example) {
  std::vector<std::string_view> tokens = split_at_spaces(line.text);
  if (tokens.size() <= 1) return std::string(trim(line.text));
  const std::u32string_view text = example.text;
  const std::u32string before = without_spaces(text.substr(0, example.position));
  if (tokens.size() == without_spaces(text).size()) return std::string(tokens[before.size()]);

  std::erase_if(tokens, [](std::string_view token) {
    return is_ascii_upper(token[0]) || !Pinyin::parse(token);
  });
  const auto hanzi = [](std::u32string_view part) {
    return static_cast<std::size_t>(std::count_if(part.begin(), part.end(), is_ideograph));
  };
  if (tokens.size() == hanzi(text) && hanzi(before) < tokens.size()) {
    return std::string(tokens[hanzi(before)]);
  }
  throw Error(line.place,
              fmt::format("expected one reading, or one for each of {} hanzi, but found {}",
                          hanzi(text), tokens.size()));
}

Report score_polyphones(const corpora::PolyphoneCorpus& reference,
                        const std::vector<std::string>& readings, const Detail& detail) {
  const std::string corpus = short_name(reference.name);
  Mistakes mistakes(corpus, detail);
  std::vector<Ratio> right;
  for (std::size_t i = 0; i < readings.size(); ++i) {
    const corpora::PolyphoneExample& example = reference.examples[i];
    const std::optional<Pinyin> found = Pinyin::parse(readings[i]);
    right.push_back({found == example.reading ? 1U : 0U, 1});
    if (found == example.reading) continue;
    const corpora::CharSpan span{example.position, example.position + 1};
    mistakes.add({kind_of_misreading(example.reading, found), slice(example.text, span),
                  example.reading.text(), found ? found->text() : readings[i]},
                 example.text, span, example.line);
  }
  const Estimate accuracy = estimate(right);
  const Ratio& total = accuracy.total;
  return mistakes.report("polyphones", {"scores",
                                        "Polyphones",
                                        {"corpus", "examples", "errors", "accuracy", "low", "high"},
                                        {{corpus, total.whole, total.whole - total.part,
                                          total.share(), accuracy.low, accuracy.high}}});
}

}  // namespace langdu::eval
