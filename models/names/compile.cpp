#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "core/text/fields.h"
#include "models/dictionary/dictionary.h"
#include "models/hanzi/hanzi_table.h"
#include "models/names/good_turing.h"
#include "models/names/names.h"
#include "models/stage/compilation.h"
#include "models/stage/fields.h"
#include "models/stage/weights.h"

namespace langdu {
namespace {

struct NameCount {
  double modern = 0;
  double historical = 0;
};

using NameCounts = std::map<Key, NameCount>;

// Each hanzi's share of the text that the dictionary generates.
std::vector<double> shares_of_text(const Dictionary& dictionary, std::size_t hanzi_count) {
  std::vector<double> shares(hanzi_count);
  double total = 0;
  for (const auto& [key, entry] : dictionary.trie().items()) {
    double mass = 0;
    dictionary.for_each_exit(EntryId{entry}, [&](Dictionary::Exit exit) {
      mass += std::exp(-exit.cost / kCostsPerNat);
    });
    for (const HanziId hanzi : key) shares[hanzi] += mass;
    total += mass * static_cast<double>(key.size());
  }
  for (double& share : shares) share /= total;
  return shares;
}

class NameCompiler {
 public:
  explicit NameCompiler(const Compilation& compilation)
      : files_(compilation.files),
        hanzi_(compilation.earlier),
        modern_share_(weight(files_, "modern_name_share")),
        lone_weight_(weight(files_, "lone_family_weight")),
        positions_(hanzi_.size()) {
    for (const Row& row : files_.rows("names/counts.tsv", 4)) {
      if (const std::optional<Key> key = hanzi_.key_of(row.fields[1])) {
        counts_[std::string(row.fields[0])][*key] = {count_at(row.fields[2], row.place),
                                                     count_at(row.fields[3], row.place)};
      }
    }
    set_given_costs("single", &Names::Positions::single);
    set_given_costs("first", &Names::Positions::first);
    set_given_costs("second", &Names::Positions::second);
    set_default_readings(compilation.lexicon());
    set_family_costs(shares_of_text(Dictionary(compilation.earlier), hanzi_.size()));
    apply_corrections();
  }

  void write(ImageWriter& image) {
    std::vector<DoubleArray::Item> index;
    std::vector<Names::Compound> compounds;
    for (const auto& [key, compound] : compounds_) {
      index.emplace_back(key, static_cast<std::uint32_t>(compounds.size()));
      compounds.push_back(compound);
    }
    image.add("names/positions", positions_);
    image.add("names/openings", openings());
    image.add_value("names/shapes", shapes());
    image.add("names/compound-index", DoubleArray::build(std::move(index)));
    image.add("names/compounds", compounds);
    image.add("names/pairs", DoubleArray::build(frequent_pairs()));
  }

 private:
  static NameCount total_of(const NameCounts& counts) {
    NameCount total;
    for (const auto& [key, count] : counts) {
      total.modern += count.modern;
      total.historical += count.historical;
    }
    return total;
  }

  double mixed(NameCount count, NameCount total) const {
    return modern_share_ * count.modern / std::max(total.modern, 1.0) +
           (1 - modern_share_) * count.historical / std::max(total.historical, 1.0);
  }

  // Good-Turing over both lists together says how much is unseen; the mixture shares the rest.
  void set_given_costs(const std::string& position, ShortCost Names::Positions::*cost) {
    const NameCounts& seen = counts_[position];
    std::vector<HanziId> plain;
    std::vector<double> pooled;
    std::vector<std::size_t> radicals;
    for (HanziId id = 1; id < hanzi_.end(); ++id) {
      if (hanzi_.find(hanzi_.code(id)).plain != id) continue;
      const auto found = seen.find(Key(1, id));
      plain.push_back(id);
      pooled.push_back(found == seen.end() ? 0 : found->second.modern + found->second.historical);
      radicals.push_back(hanzi_.radical(id));
    }
    const std::vector<double> estimates = good_turing_by_class(pooled, radicals);
    double seen_share = 0;
    for (std::size_t i = 0; i < plain.size(); ++i) seen_share += pooled[i] > 0 ? estimates[i] : 0;
    const NameCount total = total_of(seen);
    for (std::size_t i = 0; i < plain.size(); ++i) {
      positions_[plain[i]].*cost = cost_of(
          pooled[i] > 0 ? seen_share * mixed(seen.at(Key(1, plain[i])), total) : estimates[i]);
    }
  }

  void set_default_readings(const lexicon::Contents& lexicon) {
    for (HanziId id = 1; id < hanzi_.end(); ++id) {
      const std::span<const Pinyin> readings = hanzi_.readings(id);
      const auto full = std::ranges::find_if(
          readings, [](Pinyin reading) { return reading.tone() != kNeutralTone; });
      positions_[id].given_reading = full == readings.end() ? readings.front() : *full;
      positions_[id].family_reading = positions_[id].given_reading;
    }
    for (const lexicon::Entry& entry : lexicon.entries) {
      if (entry.text.size() != 1) continue;
      const auto family = std::ranges::find_if(entry.readings, &lexicon::Reading::family_name);
      const HanziId id = hanzi_.find(entry.text.front()).own;
      if (id != kNoHanzi && family != entry.readings.end()) {
        positions_[id].family_reading = family->syllables.at(0);
      }
    }
  }

  // As family names, the likes of 是 and 学 next to never win, yet would be a seventh of the
  // lattice.
  void set_family_costs(const std::vector<double>& shares_of_text) {
    constexpr double kMostTimesCommonerInText = 10;
    const NameCounts& families = counts_["family"];
    const NameCount total = total_of(families);
    for (const auto& [key, count] : families) {
      const double share = mixed(count, total);
      if (key.size() > 1 || share * kMostTimesCommonerInText >= shares_of_text[key.front()]) {
        add_family(key, share);
      }
    }
  }

  // The first mention of a family name decides its cost.
  void add_family(const Key& key, double probability) {
    Names::Positions& first = positions_[key.front()];
    if (key.size() == 1 && first.family == kImpossible) {
      first.family = cost_of(probability);
      first.lone = cost_of_nats(-lone_weight_ * std::log(probability));
    } else if (key.size() == 2) {
      const Names::Compound compound{cost_of(probability),
                                     {first.given_reading, positions_[key.back()].given_reading}};
      compounds_.emplace(key, compound);
    }
  }

  void apply_corrections() {
    for (const Row& row : files_.rows("names/corrections.tsv", 2)) {
      for (const std::string_view item : split_at_spaces(row.fields[1])) {
        const std::size_t colon = item.find(':');
        const std::optional<Key> key = hanzi_.key_of(item.substr(0, colon));
        if (!key) continue;
        correct(row, *key,
                colon == item.npos ? std::vector<Pinyin>()
                                   : reading_at(item.substr(colon + 1), key->size(), row.place));
      }
    }
  }

  void correct(const Row& row, const Key& key, const std::vector<Pinyin>& reading) {
    const std::string_view kind = row.fields[0];
    Names::Positions& first = positions_[key.front()];
    if (kind == "family") add_family(key, weight(files_, "unlisted_family_probability"));
    if (kind == "family" && reading.size() == 2) {
      compounds_.at(key).reading = {reading[0], reading[1]};
    } else if (kind == "family" && reading.size() == 1) {
      first.family_reading = reading[0];
    } else if (kind == "given" && reading.size() == 1) {
      for (HanziId id = 1; id < hanzi_.end(); ++id) {
        if (hanzi_.find(hanzi_.code(id)).plain == key[0]) positions_[id].given_reading = reading[0];
      }
    } else if (kind == "familiar") {
      first.familiar = cost_of_nats(weight(files_, "familiar_name_cost"));
    } else if (kind == "never") {
      first.single = first.first = first.second = kImpossible;
    } else {
      throw Error(row.place, fmt::format("cannot correct {} as \"{}\"", hanzi_.text_of(key), kind));
    }
  }

  std::vector<std::uint8_t> openings() const {
    std::vector<std::uint8_t> bits(positions_.size());
    for (std::size_t id = 0; id < bits.size(); ++id) {
      if (positions_[id].family != kImpossible) bits[id] |= Names::kOpensAsFamily;
      if (positions_[id].familiar != kImpossible) bits[id] |= Names::kOpensOtherwise;
    }
    for (const auto& compound : compounds_) bits[compound.first[0]] |= Names::kOpensOtherwise;
    return bits;
  }

  // The length of the family name is in its own cost already.
  Names::Shapes shapes() {
    const NameCount singles = total_of(counts_["single"]);
    const NameCount doubles = total_of(counts_["first"]);
    const NameCount all = {singles.modern + doubles.modern,
                           singles.historical + doubles.historical};
    const double prior = std::exp(-weight(files_, "name_cost"));
    const std::array by_given = {cost_of(prior * mixed(singles, all)),
                                 cost_of(prior * mixed(doubles, all))};
    return {{by_given, by_given}, cost_of_nats(weight(files_, "lone_family_cost"))};
  }

  std::vector<DoubleArray::Item> frequent_pairs() {
    const NameCount total = total_of(counts_["first"]);
    const double least = weight(files_, "least_pair_count");
    std::vector<DoubleArray::Item> pairs;
    for (const auto& [key, count] : counts_["pair"]) {
      if (key.size() != 2 || count.modern + count.historical < least) continue;
      const Cost first = positions_[key[0]].first;
      const Cost second = positions_[key[1]].second;
      const Cost cost = cost_of(mixed(count, total));
      if (first != kImpossible && second != kImpossible && cost < first + second) {
        pairs.emplace_back(key, static_cast<std::uint32_t>(std::max(cost, 0)));
      }
    }
    return pairs;
  }

  const ModelFiles& files_;
  HanziTable hanzi_;
  double modern_share_;
  double lone_weight_;
  std::map<std::string, NameCounts> counts_;
  std::vector<Names::Positions> positions_;
  std::map<Key, Names::Compound> compounds_;
};

}  // namespace

void compile_names(const Compilation& compilation) {
  NameCompiler(compilation).write(compilation.image);
}

}  // namespace langdu
