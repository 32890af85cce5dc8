#include "data-tools/eval/prosody.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/characters.h"
#include "core/text/text_file.h"
#include "data-tools/eval/alignment.h"
#include "data-tools/eval/scores.h"

namespace langdu::eval {
namespace {

using corpora::Transcript;

constexpr std::uint8_t kPauseLevel = 2;

struct HanziBreaks {
  std::u32string hanzi;
  std::vector<std::size_t> positions;
  std::vector<std::uint8_t> levels;
};

HanziBreaks breaks_after_hanzi(const Transcript& transcript) {
  HanziBreaks result;
  for (std::size_t i = 0; i < transcript.text.size(); ++i) {
    if (!is_ideograph(transcript.text[i])) continue;
    result.hanzi += transcript.text[i];
    result.positions.push_back(i);
    result.levels.push_back(transcript.breaks[i]);
  }
  return result;
}

// Nothing if the pauses cannot be tied to the text.
std::optional<Transcript> with_pauses_as_breaks(Transcript transcript) {
  const std::optional<std::vector<std::size_t>> positions = hanzi_positions(transcript);
  if (!positions || transcript.pauses.empty()) return std::nullopt;
  for (std::size_t i = 0; i + 1 < positions->size(); ++i) {
    std::size_t last = (*positions)[i + 1] - 1;  // The syllable's hanzi, or its 儿.
    while (!is_ideograph(transcript.text[last])) --last;
    if (transcript.pauses[i]) transcript.breaks[last] = kPauseLevel;
  }
  return transcript;
}

// The output's level after each of the reference's hanzi.
std::vector<std::uint8_t> levels_found(const HanziBreaks& expected, const Place& expected_place,
                                       const HanziBreaks& found, const Place& found_place) {
  std::vector<std::uint8_t> levels;
  for (const AlignmentStep& step : align(expected.hanzi, found.hanzi, expected_place)) {
    if (step.edit == Edit::kInsert) continue;
    if (step.edit != Edit::kKeep) {
      require_same_text(expected.hanzi, expected_place, found.hanzi, found_place);
    }
    levels.push_back(found.levels[step.found]);
  }
  return levels;
}

bool has_marks(const corpora::SpeechCorpus& corpus) {
  return std::any_of(corpus.transcripts.begin(), corpus.transcripts.end(), [](const auto& each) {
    return std::any_of(each.breaks.begin(), each.breaks.end(), [](int level) { return level > 0; });
  });
}

class BreakScorer {
 public:
  BreakScorer(std::string corpus, std::vector<int> levels, const Detail& detail)
      : corpus_(std::move(corpus)),
        levels_(std::move(levels)),
        matches_(levels_.size()),
        mistakes_(corpus_, detail) {}

  void add(const Transcript& reference, const HanziBreaks& expected,
           const std::vector<std::uint8_t>& found) {
    for (std::vector<Matches>& sentences : matches_) sentences.emplace_back();
    for (std::size_t i = 0; i + 1 < found.size(); ++i) {
      const int wanted = scored_level(expected.levels[i]);
      const int given = scored_level(found[i]);
      for (std::size_t k = 0; k < levels_.size(); ++k) {
        const auto reaches = [&](int level) { return std::size_t{level >= levels_[k] ? 1U : 0U}; };
        matches_[k].back() += {reaches(std::min(wanted, given)), reaches(given), reaches(wanted)};
      }
      if (wanted == given) continue;
      const corpora::CharSpan span{expected.positions[i], expected.positions[i + 1] + 1};
      mistakes_.add({kind(wanted, given), slice(reference.text, span), mark(wanted), mark(given)},
                    reference.text, span, reference.line);
    }
  }

  Report report() const {
    Section scores{"scores", "Breaks", matches_columns({"corpus", "at_least"})};
    for (std::size_t k = 0; k < levels_.size(); ++k) {
      scores.rows.push_back(matches_row({corpus_, mark(levels_[k])}, matches_[k]));
    }
    return mistakes_.report("prosody", std::move(scores));
  }

 private:
  int scored_level(int level) const {
    return level < levels_.front() ? 0 : std::min(level, levels_.back());
  }

  static std::string mark(int level) { return level == 0 ? "" : fmt::format("#{}", level); }

  static std::string kind(int wanted, int given) {
    if (given == 0) return mark(wanted) + " missed";
    return wanted == 0 ? mark(given) + " added" : mark(given) + " for " + mark(wanted);
  }

  std::string corpus_;
  std::vector<int> levels_;
  std::vector<std::vector<Matches>> matches_;  // By level, then by sentence.
  Mistakes mistakes_;
};

}  // namespace

Report score_prosody(const corpora::SpeechCorpus& reference, const corpora::SpeechCorpus& output,
                     const Detail& detail) {
  require_same_count(reference.transcripts.size(), reference.name, output.transcripts.size(),
                     output.name);
  const bool marked = has_marks(reference);
  BreakScorer scorer(short_name(reference.name),
                     marked ? std::vector{1, 2, 3} : std::vector<int>{kPauseLevel}, detail);
  bool scored = false;
  for (std::size_t i = 0; i < reference.transcripts.size(); ++i) {
    const Transcript& given = reference.transcripts[i];
    const std::optional<Transcript> wanted = marked ? given : with_pauses_as_breaks(given);
    if (!wanted) continue;
    const HanziBreaks expected = breaks_after_hanzi(*wanted);
    scorer.add(*wanted, expected,
               levels_found(expected, {reference.name, given.line},
                            breaks_after_hanzi(output.transcripts[i]),
                            {output.name, output.transcripts[i].line}));
    scored = true;
  }
  if (!scored) throw Error(Place{reference.name}, "has neither break marks (#1 to #4) nor pauses");
  return scorer.report();
}

}  // namespace langdu::eval
