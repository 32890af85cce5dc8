#include "models/profiles/profile.h"

#include <fmt/core.h>

#include <array>
#include <cstdlib>

#include "core/learning/transducer_file.h"
#include "core/text/fields.h"
#include "models/engine/compiler.h"
#include "models/profiles/gram_pruning.h"
#include "models/profiles/keep_best.h"
#include "models/profiles/lexicon_pruning.h"
#include "models/readings/weights.h"
#include "models/stage/weights.h"

namespace langdu {
namespace {

constexpr std::string_view kProfileVersion = "1";

using Amount = std::pair<std::string_view, std::size_t Profile::*>;
constexpr std::array kAmounts = {
    Amount{"words", &Profile::words},
    Amount{"irregular_reading_factor", &Profile::irregular_reading_factor},
    Amount{"phrases", &Profile::phrases},
    Amount{"hanzi", &Profile::hanzi},
    Amount{"english_words", &Profile::english_words},
    Amount{"english_sound_grams", &Profile::english_sound_grams},
    Amount{"english_hanzi_grams", &Profile::english_hanzi_grams},
    Amount{"polyphone_weights", &Profile::polyphone_weights},
};

void read_choice(const Row& row, const ModelFiles& files, Profile& profile) {
  if (row.fields[0] == "weight" && row.fields.size() == 3) {
    // These throw if there is no such weight, or no number.
    weight(files, row.fields[1]);
    parse_real(row.fields[2], row.place);
    profile.weights[std::string(row.fields[1])] = row.fields[2];
    return;
  }
  const auto* const amount = std::ranges::find(kAmounts, row.fields[0], &Amount::first);
  if (amount == kAmounts.end()) {
    throw Error(row.place, fmt::format("a profile has no choice {}", row.fields[0]));
  }
  const std::int64_t value = parse_integer(row.fields[1], row.place);
  if (value < 0) throw Error(row.place, "the amount is negative");
  profile.*amount->second = static_cast<std::size_t>(value);
}

template <class Change>
void rewrite_file(ModelFiles& files, std::string_view name, Change change) {
  const TextFile& file = files.file(name);
  files.replace(name, {file.name, change(file)});
}

std::string with_weights(const TextFile& file, const Profile& profile) {
  std::string text;
  for (const Line& line : lines_of(file)) {
    const auto chosen = profile.weights.find(line.text.substr(0, line.text.find('\t')));
    text += chosen == profile.weights.end()
                ? fmt::format("{}\n", line.text)
                : fmt::format("{}\t{}\n", chosen->first, chosen->second);
  }
  return text;
}

void prune_transducer(ModelFiles& files, std::string_view name, std::size_t most_grams) {
  rewrite_file(files, name, [&](const TextFile& file) {
    learning::Learned learned = learning::read_learned(file);
    if (auto* const table = std::get_if<learning::PairTable>(&learned.model)) {
      table->grams = prune_grams(table->grams, most_grams);
    }
    return learning::to_text(learned);
  });
}

std::string heaviest_weights(const TextFile& file, const HanziTable& hanzi, std::size_t count) {
  readings::Weights weights = readings::parse_weights(file, hanzi);
  keep_best(weights.specific, count, [](const auto& specific) { return std::abs(specific.cost); });
  return readings::weights_text(weights, hanzi);
}

}  // namespace

Profile read_profile(const ModelFiles& files, std::string_view name) {
  const TextFile& file = files.file(fmt::format("profiles/{}.tsv", name));
  const std::vector<Row> rows = rows_of(file, 2);
  if (rows.empty() || rows[0].fields[0] != "version" || rows[0].fields[1] != kProfileVersion) {
    throw Error(Place{file.name, 1},
                fmt::format("expected a profile of version {}", kProfileVersion));
  }
  Profile profile;
  for (const Row& row : std::span(rows).subspan(1)) read_choice(row, files, profile);
  return profile;
}

void apply_profile(const Profile& profile, lexicon::Contents& contents, ModelFiles& files) {
  const LexiconSource lexicon = [&]() -> const lexicon::Contents& { return contents; };
  const Image whole = compile_model_through("hanzi", lexicon, files).image();
  const HanziTable hanzi(whole);
  ImageWriter unused;
  prune_lexicon(profile, choose_vocabulary({lexicon, files, whole, unused}, hanzi), hanzi,
                contents);

  rewrite_file(files, "segmenter/weights.tsv",
               [&](const TextFile& file) { return with_weights(file, profile); });
  rewrite_file(files, "readings/polyphones.tsv", [&](const TextFile& file) {
    return heaviest_weights(file, hanzi, profile.polyphone_weights);
  });
  prune_transducer(files, "english/sounds.transducer", profile.english_sound_grams);
  prune_transducer(files, "english/hanzi.transducer", profile.english_hanzi_grams);
}

}  // namespace langdu
