#include <algorithm>
#include <map>

#include "models/hanzi/hanzi_table.h"
#include "models/stage/compilation.h"
#include "models/stage/fields.h"
#include "models/stage/weights.h"
#include "models/transliteration/transliteration.h"

namespace langdu {
namespace {

using Letter = Transliteration::Letter;
using PairCounts = std::map<std::pair<HanziId, HanziId>, double>;

constexpr std::size_t kLongestName = 24;
constexpr std::size_t kMostLetters = 2000;

// A row is a hanzi, the next one and their count; ^ is the start of a name and $ its end.
PairCounts read_pairs(const ModelFiles& files, const HanziTable& hanzi) {
  const auto id_of = [&](std::string_view field) {
    return field == "^" || field == "$" ? Key(1, kNoHanzi) : hanzi.key_of(field).value_or(Key());
  };
  PairCounts pairs;
  for (const Row& row : files.rows("transliteration/counts.tsv", 3)) {
    const Key key = id_of(row.fields[0]) + id_of(row.fields[1]);
    if (key.size() == 2) pairs[{key[0], key[1]}] += count_at(row.fields[2], row.place);
  }
  return pairs;
}

// In the order of the letters that they become, after kOutside and kDot.
Key choose_letters(const PairCounts& pairs, double least_count) {
  std::map<HanziId, double> counts;
  for (const auto& [pair, count] : pairs) counts[pair.first] += count;
  Key chosen;
  for (const auto& [hanzi, count] : counts) {
    if (hanzi != kNoHanzi && count >= least_count) chosen += hanzi;
  }
  std::ranges::stable_sort(chosen, [&](HanziId a, HanziId b) { return counts[a] > counts[b]; });
  return Key(2, kNoHanzi) + chosen.substr(0, kMostLetters);
}

// Witten-Bell: a letter that has had many different successors leans more on the unigrams.
std::vector<ShortCost> letter_steps(const PairCounts& pairs, const std::vector<Letter>& letters,
                                    std::size_t size) {
  std::vector<double> counts(size * size);
  std::vector<double> unigrams(size);
  double total = 0;
  for (const auto& [pair, count] : pairs) {
    const auto is_known = [&](HanziId id) { return id == kNoHanzi || letters[id] != 0; };
    if (!is_known(pair.first) || !is_known(pair.second)) continue;
    counts[letters[pair.first] * size + letters[pair.second]] += count;
    unigrams[letters[pair.second]] += count;
    total += count;
  }
  std::vector<ShortCost> steps(size * size, kImpossible);
  for (std::size_t from = 0; from < size; ++from) {
    double tokens = 0;
    double types = 0;
    for (const double count : std::span(counts).subspan(from * size, size)) {
      tokens += count;
      types += count > 0 ? 1 : 0;
    }
    for (std::size_t to = 0; tokens > 0 && to < size; ++to) {
      const double count = counts[from * size + to] + types * unigrams[to] / total;
      steps[from * size + to] = cost_of(count / (tokens + types));
    }
  }
  return steps;
}

// A dot ends one part and begins the next.
void add_dot(std::vector<ShortCost>& steps, std::size_t size, Cost dot_cost) {
  for (std::size_t letter = Transliteration::kDot + 1; letter < size; ++letter) {
    const Cost end = steps[letter * size + Transliteration::kOutside];
    if (end != kImpossible) {
      steps[letter * size + Transliteration::kDot] = static_cast<ShortCost>(end + dot_cost);
    }
    steps[Transliteration::kDot * size + letter] = steps[letter];
  }
}

std::vector<Pinyin> letter_readings(const ModelFiles& files, const HanziTable& hanzi,
                                    const Key& alphabet) {
  std::vector<Pinyin> readings;
  for (const HanziId id : alphabet) {
    readings.push_back(id == kNoHanzi ? Pinyin() : hanzi.readings(id).front());
  }
  for (const Row& row : files.rows("transliteration/readings.tsv", 2)) {
    const std::size_t letter = alphabet.find(hanzi.key_of(row.fields[0]).value_or(u"\xFFFF"));
    if (letter != Key::npos) readings[letter] = reading_at(row.fields[1], 1, row.place).front();
  }
  return readings;
}

}  // namespace

void compile_transliteration(const Compilation& compilation) {
  const ModelFiles& files = compilation.files;
  const HanziTable hanzi(compilation.earlier);
  const PairCounts pairs = read_pairs(files, hanzi);
  const Key alphabet = choose_letters(pairs, weight(files, "least_transliteration_count"));
  std::vector<Letter> letters(hanzi.size());
  for (std::size_t letter = Transliteration::kDot + 1; letter < alphabet.size(); ++letter) {
    letters[alphabet[letter]] = static_cast<Letter>(letter);
  }
  std::vector<ShortCost> steps = letter_steps(pairs, letters, alphabet.size());
  add_dot(steps, alphabet.size(), cost_of_nats(weight(files, "transliteration_dot_cost")));

  const double prior = weight(files, "transliteration_cost");
  std::vector<ShortCost> length_costs(kLongestName + 1, cost_of_nats(prior));
  length_costs[0] = length_costs[1] = kImpossible;
  length_costs[2] = cost_of_nats(prior + weight(files, "two_hanzi_transliteration_cost"));
  length_costs[3] = cost_of_nats(prior + weight(files, "three_hanzi_transliteration_cost"));

  ImageWriter& image = compilation.image;
  image.add("transliteration/letters", letters);
  image.add("transliteration/readings", letter_readings(files, hanzi, alphabet));
  image.add("transliteration/steps", steps);
  image.add("transliteration/length-costs", length_costs);
}

}  // namespace langdu
