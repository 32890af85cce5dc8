#include "models/allophones/training.h"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <utility>

#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "core/trees/learn.h"
#include "models/allophones/phonemes.h"

namespace langdu {
namespace {

/// Of a syllable in the dictionary, the parts that we learn from.
struct Transcribed {
  std::vector<std::string_view>
      before_vowel;  ///< Back to the vowel before, so with that one's coda.
  std::string_view pitch;
};

std::vector<Transcribed> syllables_in(std::string_view phones) {
  constexpr std::array<std::string_view, 5> kToneLetters = {"˥", "˦", "˧", "˨", "˩"};
  std::vector<Transcribed> syllables(1);
  for (const std::string_view phone : split_at_spaces(phones)) {
    std::size_t at = phone.size();
    for (const std::string_view letter : kToneLetters) at = std::min(at, phone.find(letter));
    if (at == phone.size()) {
      syllables.back().before_vowel.push_back(phone);
    } else {
      syllables.back().pitch = phone.substr(at);
      syllables.emplace_back();
    }
  }
  syllables.pop_back();
  return syllables;
}

bool has_pitch(Pinyin syllable, std::string_view pitch) {
  constexpr std::array<std::string_view, 4> kContours = {"˥", "˧˥", "˨˩˦", "˥˩"};
  const bool is_level = to_utf32(pitch).size() == 1;
  return syllable.tone() == kNeutralTone ? is_level : pitch == kContours[syllable.tone() - 1];
}

/// A high level pitch may be the first tone or the neutral one, so a full tone is tried first.
const std::vector<Pinyin>* matching_reading(const lexicon::Entry& entry,
                                            const std::vector<Transcribed>& transcribed) {
  const auto neutral_count = [](const std::vector<Pinyin>& syllables) {
    return std::count_if(syllables.begin(), syllables.end(),
                         [](Pinyin syllable) { return syllable.tone() == kNeutralTone; });
  };
  const std::vector<Pinyin>* best = nullptr;
  for (const lexicon::Reading& reading : entry.readings) {
    const bool matches = std::equal(reading.syllables.begin(), reading.syllables.end(),
                                    transcribed.begin(), transcribed.end(),
                                    [](Pinyin a, const auto& b) { return has_pitch(a, b.pitch); });
    if (matches && (!best || neutral_count(reading.syllables) < neutral_count(*best))) {
      best = &reading.syllables;
    }
  }
  return best;
}

/// The phone of the initial, or "<eps>". Nothing if the phones do not fit the syllables.
std::optional<std::string_view> initial_phone(std::span<const std::string_view> phones,
                                              Pinyin previous, Pinyin syllable) {
  if (previous.rhyme().ends_with('n') || previous.rhyme().ends_with("ng")) {
    if (phones.empty() || (phones.front() != "n" && phones.front() != "ŋ")) return std::nullopt;
    phones = phones.subspan(1);
  }
  if (!phones.empty() && (phones.back() == "j" || phones.back() == "w" || phones.back() == "ɥ")) {
    phones = phones.first(phones.size() - 1);
  }
  if (phones.size() == 1) return phones.front();
  if (phones.empty() && syllable.initial().empty()) return fst::SymbolTable::kEpsilonName;
  return std::nullopt;
}

class SampleMaker {
 public:
  explicit SampleMaker(const ModelFiles& files) : phonemes_(files) {
    for (const Row& row : files.rows("allophones/corpus-notation.tsv", 3)) {
      notation_[{row.fields[0], row.fields[1]}] = row.fields[2];
    }
  }

  trees::Sample sample_of(const std::vector<Pinyin>& reading,
                          const std::vector<Transcribed>& transcribed) const {
    trees::Sample sample;
    for (std::size_t i = 0; i < reading.size(); ++i) {
      const std::size_t first = sample.input.size();
      for (const std::string& phoneme : phonemes_.of(reading[i])) sample.input.push_back(phoneme);
      sample.output.resize(sample.input.size());
      if (reading[i].tone() == kNeutralTone) {
        sample.output.back() = in_our_notation(sample.input.back(), transcribed[i].pitch);
      } else if (const auto phone = initial_phone(transcribed[i].before_vowel,
                                                  i == 0 ? Pinyin() : reading[i - 1], reading[i])) {
        sample.output[first] = in_our_notation(sample.input[first], *phone);
      }
    }
    return sample;
  }

 private:
  std::string_view in_our_notation(std::string_view phoneme, std::string_view theirs) const {
    const auto found = notation_.find({phoneme, theirs});
    return found == notation_.end() ? theirs : found->second;
  }

  Phonemes phonemes_;
  std::map<std::pair<std::string_view, std::string_view>, std::string_view> notation_;
};

}  // namespace

LearnedAllophones learn_allophones(const TextFile& dictionary, const lexicon::Contents& lexicon,
                                   const ModelFiles& files) {
  const SampleMaker maker(files);
  const std::vector<Row> rows = rows_of(dictionary, 2);
  std::vector<trees::Sample> samples;
  for (const Row& row : rows) {
    const std::u32string word = to_utf32(row.fields.front());
    const auto entry = std::partition_point(lexicon.entries.begin(), lexicon.entries.end(),
                                            [&](const lexicon::Entry& e) { return e.text < word; });
    // A lone hanzi has too many readings to tell which one an entry means.
    if (word.size() < 2 || entry == lexicon.entries.end() || entry->text != word) continue;
    const std::vector<Transcribed> transcribed = syllables_in(row.fields.back());
    if (const std::vector<Pinyin>* reading = matching_reading(*entry, transcribed)) {
      samples.push_back(maker.sample_of(*reading, transcribed));
    }
  }
  if (samples.empty()) throw Error({dictionary.name}, "no entry matches a word of the lexicon");
  const trees::LearningOptions options{.least_examples = 30, .least_probability = 0.1};
  return {trees::learn_trees(allophone_forest(files, "questions.trees"), samples, options),
          rows.size(), samples.size()};
}

}  // namespace langdu
