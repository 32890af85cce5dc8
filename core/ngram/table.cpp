#include "core/ngram/table.h"

#include <fmt/core.h>

#include <cmath>
#include <limits>
#include <numeric>

#include "core/text/fields.h"

namespace langdu::ngram {
namespace {

constexpr std::string_view kTableMagic = "langdu-ngram";
constexpr std::int64_t kTableVersion = 1;

/// The whole numbers of one line, in order.
class Numbers {
 public:
  explicit Numbers(const Line& line) : rest_(line.text), place_(line.place) {}

  bool empty() const { return rest_.empty(); }

  std::int64_t take(std::int64_t least = std::numeric_limits<std::int32_t>::min()) {
    const std::string_view field = rest_.substr(0, rest_.find(' '));
    rest_.remove_prefix(std::min(field.size() + 1, rest_.size()));
    const std::int64_t number = parse_integer(field, place_);
    if (number < least || number > std::numeric_limits<std::int32_t>::max()) {
      throw Error(place_, fmt::format("{} is out of range", number));
    }
    return number;
  }

 private:
  std::string_view rest_;
  Place place_;
};

/// Level n holds the n-grams in order, each with its history's position in the level before.
using Levels = std::vector<std::vector<Gram>>;

Levels read_levels(std::span<const Line> lines, double steps_per_nat) {
  Levels levels;
  std::size_t longest_next = 0;
  for (const Line& line : lines) {
    Numbers numbers(line);
    const auto length = static_cast<std::size_t>(numbers.take(levels.empty() ? 0 : 1));
    if (length > longest_next) throw Error(line.place, "this n-gram has no history above it");
    if (length == levels.size()) levels.emplace_back();
    Gram gram;
    gram.history = length == 0 ? 0 : static_cast<std::uint32_t>(levels[length - 1].size() - 1);
    gram.label = static_cast<Label>(numbers.take(0));
    gram.cost = static_cast<float>(numbers.take(0) / steps_per_nat);
    if (!numbers.empty()) gram.backoff_cost = static_cast<float>(numbers.take() / steps_per_nat);
    if (!numbers.empty()) throw Error(line.place, "an n-gram has at most four numbers");
    std::vector<Gram>& level = levels[length];
    if (!level.empty() && level.back().history == gram.history &&
        level.back().label >= gram.label) {
      throw Error(line.place, "the labels after one history must ascend");
    }
    level.push_back(gram);
    longest_next = length + 1;
  }
  return levels;
}

Table join_levels(const Levels& levels) {
  Table table;
  std::uint32_t previous_level = 0;
  for (const std::vector<Gram>& level : levels) {
    const auto this_level = static_cast<std::uint32_t>(table.size());
    for (Gram gram : level) {
      gram.history += previous_level;
      table.push_back(gram);
    }
    previous_level = this_level;
  }
  return table;
}

}  // namespace

std::vector<std::uint32_t> extension_bounds(const Table& table) {
  std::vector<std::uint32_t> bounds(table.size() + 1);
  bounds[0] = 1;
  for (std::size_t i = 1; i < table.size(); ++i) ++bounds[table[i].history + 1];
  std::partial_sum(bounds.begin(), bounds.end(), bounds.begin());
  return bounds;
}

std::string to_text(const Table& table, std::size_t steps_per_nat) {
  std::string text =
      fmt::format("{} {} {} {}\n", kTableMagic, kTableVersion, table.size(), steps_per_nat);
  const auto steps = [&](double cost) { return std::lround(cost * steps_per_nat); };
  const std::vector<std::uint32_t> bounds = extension_bounds(table);
  std::vector<std::pair<std::uint32_t, std::size_t>> waiting = {{0, 0}};
  while (!waiting.empty()) {
    const auto [index, length] = waiting.back();
    waiting.pop_back();
    const Gram& gram = table[index];
    text += fmt::format("{} {} {}", length, gram.label, steps(gram.cost));
    if (const auto backoff = steps(gram.backoff_cost)) text += fmt::format(" {}", backoff);
    text += '\n';
    for (std::uint32_t i = bounds[index + 1]; i > bounds[index]; --i) {
      waiting.emplace_back(i - 1, length + 1);
    }
  }
  return text;
}

Table take_table(std::span<const Line>& lines, const Place& file) {
  const Place& place = lines.empty() ? file : lines.front().place;
  if (lines.empty() || !lines.front().text.starts_with(kTableMagic)) {
    throw Error(place, "expected a table of n-grams");
  }
  Numbers header({trim(lines.front().text.substr(kTableMagic.size())), place});
  if (const std::int64_t version = header.take(); version != kTableVersion) {
    throw Error(place, fmt::format("the n-grams have format {}, and this langdu reads format {}",
                                   version, kTableVersion));
  }
  const auto count = static_cast<std::size_t>(header.take(1));
  const auto steps_per_nat = static_cast<double>(header.take(1));
  if (count >= lines.size()) {
    throw Error(lines.back().place,
                fmt::format("the file ends after {} of {} n-grams", lines.size() - 1, count));
  }
  const Levels levels = read_levels(lines.subspan(1, count), steps_per_nat);
  lines = lines.subspan(count + 1);
  return join_levels(levels);
}

}  // namespace langdu::ngram
