#include "models/readings/classifier.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <map>
#include <numeric>
#include <set>
#include <vector>

namespace langdu::readings {
namespace {

// The compiler adds a whole row at once. Unsigned, as the lanes past a table's width may overflow.
using CostRow [[gnu::vector_size(kMostReadings * sizeof(ShortCost))]] = std::uint16_t;

std::string section(std::string_view name, std::string_view part) {
  return fmt::format("readings/{}-{}", name, part);
}

constexpr std::uint64_t key_in_table(Look look, Sign first, Sign second) {
  return Feature{kNoHanzi, look, first, second}.key();
}

constexpr std::uint64_t key_in_table(const Feature& feature) {
  return key_in_table(feature.look, feature.first, feature.second);
}

// So coarse that no sum of one site's costs overflows. For trained weights it is 1.
Cost unit_for(const std::vector<Weights::Specific>& weights) {
  std::map<std::pair<std::uint64_t, Pinyin>, std::int64_t> sizes;
  std::array<std::int64_t, kLookNames.size()> greatest{};
  for (const auto& [feature, reading, cost] : weights) {
    std::int64_t& most = greatest.at(static_cast<std::size_t>(feature.look));
    most = std::max(most, sizes[{feature.key(), reading}] += std::abs(cost));
  }
  greatest[static_cast<std::size_t>(Look::kNear)] *= std::int64_t{2} * kNearReach;
  return static_cast<Cost>(std::reduce(greatest.begin(), greatest.end()) / kImpossible + 1);
}

constexpr bool holds(std::uint64_t slot, std::uint64_t key) { return slot >> kMostReadings == key; }

}  // namespace

class Classifier::Writer {
 public:
  /// For the weights of one hanzi. Returns the table's id.
  std::uint16_t add_table(const std::vector<Weights::Specific>& weights) {
    std::set<std::uint64_t> keys;
    for (const Weights::Specific& each : weights) keys.insert(key_in_table(each.feature));
    Table table{.hash = {std::vector(keys.begin(), keys.end()), multipliers_},
                .first_slot = static_cast<std::uint32_t>(slots_.size()),
                .first_cost = static_cast<std::uint32_t>(costs_.size()),
                .unit = unit_for(weights)};
    for (const Weights::Specific& each : weights) {
      table.looks |= only(each.feature.look);
      if (lane_of(each.reading, table) < table.width || table.width == kMostReadings) continue;
      table.readings[table.width++] = each.reading;
    }
    const std::size_t places = 1 + table.hash.slot_count();
    slots_.resize(slots_.size() + places);
    costs_.resize(costs_.size() + places * table.width);
    for (const Weights::Specific& each : weights) add_cost(each, table);
    tables_.push_back(table);
    return static_cast<std::uint16_t>(tables_.size() - 1);
  }

  void write(std::string_view name, ImageWriter& image) {
    costs_.resize(costs_.size() + kMostReadings);  // Rows are loaded at the full width.
    image.add(section(name, "tables"), tables_);
    image.add(section(name, "multipliers"), multipliers_);
    image.add(section(name, "slots"), slots_);
    image.add(section(name, "costs"), costs_);
  }

 private:
  static std::size_t lane_of(Pinyin reading, const Table& table) {
    return static_cast<std::size_t>(std::ranges::find(table.readings, reading) -
                                    table.readings.begin());
  }

  void add_cost(const Weights::Specific& weight, const Table& table) {
    const std::size_t lane = lane_of(weight.reading, table);
    if (lane == kMostReadings) return;
    const std::uint64_t key = key_in_table(weight.feature);
    const std::size_t place = 1 + table.hash.slot_of(key, multipliers_.data());
    slots_[table.first_slot + place] |= key << kMostReadings | 1U << lane;
    ShortCost& cost = costs_[table.first_cost + place * table.width + lane];
    cost = static_cast<ShortCost>(cost + weight.cost / table.unit);
  }

  std::vector<Table> tables_{Table{}};
  std::vector<std::uint32_t> multipliers_;
  std::vector<Slot> slots_;
  std::vector<ShortCost> costs_;
};

void Classifier::compile(std::string_view name, const Weights& weights, const HanziTable& hanzi,
                         ImageWriter& image) {
  std::map<HanziId, std::vector<Weights::Specific>> by_hanzi;
  for (const Weights::Specific& each : weights.specific)
    by_hanzi[each.feature.hanzi].push_back(each);
  Writer writer;
  std::vector<std::uint16_t> table_ids(hanzi.size());
  for (const auto& [id, own] : by_hanzi) table_ids[id] = writer.add_table(own);
  writer.write(name, image);
  image.add(section(name, "table-ids"), table_ids);
  image.add_value(section(name, "votes"), weights.votes);
}

Classifier::Classifier(const Image& image, std::string_view name)
    : table_ids_(image.array<std::uint16_t>(section(name, "table-ids"))),
      tables_(image.array<Table>(section(name, "tables"))),
      multipliers_(image.array<std::uint32_t>(section(name, "multipliers"))),
      slots_(image.array<Slot>(section(name, "slots"))),
      costs_(image.array<ShortCost>(section(name, "costs"))),
      vote_costs_(&image.value<std::array<ShortCost, Testimony::kKinds>>(section(name, "votes"))) {}

bool Classifier::has_feature(const Feature& feature) const {
  if (!knows(feature.hanzi)) return false;
  const Table& table = tables_[table_ids_[feature.hanzi]];
  const std::uint64_t key = key_in_table(feature);
  const Slot slot = slots_[table.first_slot + 1 + table.hash.slot_of(key, multipliers_.data())];
  return slot != 0 && holds(slot, key);
}

Arcs Classifier::arcs(const Site& site, std::span<const Vote> votes) const {
  Arcs arcs;
  for (const Vote& vote : votes) arcs.charge(vote.reading, (*vote_costs_)[vote.kind]);
  if (!knows(site.hanzi())) return arcs;
  const Table& table = tables_[table_ids_[site.hanzi()]];
  // All the slots are found before any is read, so that their cache misses overlap.
  struct Probe {
    std::uint64_t key;
    std::size_t place;
  };
  std::array<Probe, kLookNames.size() + std::size_t{2} * kNearReach> probes;
  std::size_t count = 0;
  for_each_feature(site, table.looks, [&](Look look, Sign first, Sign second) {
    probes[count].key = key_in_table(look, first, second);
    count += (table.looks & only(look)) != 0 ? 1 : 0;
  });
  const PerfectHash hash = table.hash;
  const Slot* const slots = &slots_[table.first_slot];
  for (Probe& probe : std::span(probes).first(count)) {
    probe.place = std::size_t{1} + hash.slot_of(probe.key, multipliers_.data());
    __builtin_prefetch(slots + probe.place);
  }
  const ShortCost* const costs = &costs_[table.first_cost];
  CostRow sum{};
  Slot spoken_for = 0;
  for (const Probe& probe : std::span(probes).first(count)) {
    const std::size_t place =
        either<std::size_t>(holds(slots[probe.place], probe.key), probe.place, 0);
    CostRow row;
    std::memcpy(&row, costs + place * table.width, sizeof(row));
    sum += row;
    spoken_for |= slots[place];
  }
  for (std::size_t lane = 0; lane < table.width; ++lane) {
    if ((spoken_for >> lane & 1U) == 0) continue;
    arcs.charge(table.readings[lane], static_cast<ShortCost>(sum[lane]) * table.unit);
  }
  return arcs;
}

}  // namespace langdu::readings
