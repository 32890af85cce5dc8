#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <vector>

#include "core/text/utf8.h"
#include "data-tools/corpora/transcripts.h"
#include "tests/models/input/reading.h"
#include "tests/support/check.h"
#include "tests/support/corpora.h"

namespace langdu::test {
namespace {

struct Verdict {
  double certainty = 1;
  bool is_misread = false;
};

// A transcript has the tones as spoken. What sandhi or lost stress explains is no other reading.
bool is_misread(const langdu_syllable& ours, std::string_view heard) {
  const std::string_view pinyin = ours.pinyin;
  const std::string_view hanzi = ours.hanzi;
  if (heard == pinyin || heard == ours.spoken || hanzi == "一" || hanzi == "不") return false;
  if (heard.substr(0, heard.size() - 1) != pinyin.substr(0, pinyin.size() - 1)) return true;
  return heard.back() != '5' && pinyin.back() != '5' &&
         (pinyin.back() != '3' || heard.back() != '2');
}

// Of the sentences without erhua whose syllables pair off with ours, the least certain first.
std::vector<Verdict> verdicts_on(const std::string& path) {
  Reading reading;
  std::vector<Verdict> verdicts;
  for (const corpora::Transcript& transcript :
       corpora::read_transcripts(read_text_file(path)).transcripts) {
    reading.read(to_utf8(transcript.text), LANGDU_LAYER_SPOKEN);
    const std::vector<langdu_syllable> syllables = reading.syllables();
    if (syllables.size() != transcript.syllables.size()) continue;
    for (std::size_t index = 0; index < syllables.size(); ++index) {
      verdicts.push_back(
          {syllables[index].certainty, is_misread(syllables[index], transcript.syllables[index])});
    }
  }
  std::ranges::stable_sort(verdicts, {}, &Verdict::certainty);
  return verdicts;
}

TEST_CASE("the least certain readings hold many of the mistakes") {
  const std::optional<std::string> path = corpus("measure-only/baker.txt");
  if (!path) return;
  const std::vector<Verdict> verdicts = verdicts_on(*path);
  const auto mistakes_in_first = [&](std::size_t count) {
    return static_cast<double>(
        std::ranges::count(std::span(verdicts).first(count), true, &Verdict::is_misread));
  };
  const double all = mistakes_in_first(verdicts.size());
  std::string table = fmt::format("{} mistakes in {} syllables", all, verdicts.size());
  for (const std::size_t per_mille : {1, 5, 10, 20, 50}) {
    const std::size_t count = verdicts.size() * per_mille / 1000;
    table += fmt::format("\n  the least certain {} (up to {:.3f}) hold {} ({:.0f}%)", count,
                         verdicts[count].certainty, mistakes_in_first(count),
                         100 * mistakes_in_first(count) / all);
  }
  MESSAGE(table);
  CHECK(mistakes_in_first(verdicts.size() / 50) > 0.5 * all);
}

}  // namespace
}  // namespace langdu::test
