#include "models/recognition/phone_statistics.h"

#include <fmt/core.h>

#include <vector>

#include "core/text/fields.h"
#include "models/output/triphones.h"
#include "models/recognition/file_header.h"
#include "models/recognition/observations.h"

namespace langdu::recognition {
namespace {

constexpr FileHeader kPhoneModelsHeader{"phone-models", 1};

// A phone, a phase, a neighbour, the visits, and then each observation with its count.
void read_tally(const Line& line, PhoneStatistics& statistics) {
  const std::vector<std::string_view> fields = split_at_spaces(line.text);
  if (fields.size() < 6 || fields.size() % 2 != 0) {
    throw Error(line.place, "expected a state, its visits, and observations with their counts");
  }
  const auto number = [&](std::size_t index, std::size_t bound) {
    const auto value = static_cast<std::size_t>(parse_integer(fields[index], line.place));
    if (value >= bound) throw Error(line.place, fmt::format("{} is out of range", fields[index]));
    return value;
  };
  TiedState state{statistics.phones.add(fields[0]), static_cast<Phase>(number(1, kStatesPerPhone))};
  if (state.phone == kEpsilon) throw Error(line.place, "epsilon is not a phone");
  if (fields[2] != kAnyNeighbourName) {
    state.neighbour = fields[2] == kSilence ? kEpsilon : statistics.phones.add(fields[2]);
  }
  PhoneStatistics::Tally& tally = statistics.tallies[state];
  std::size_t frames = 0;
  for (std::size_t i = 4; i < fields.size(); i += 2) {
    const auto observation = static_cast<Label>(number(i, kCodebookLimit) + 1);
    frames += tally.observations[observation] = number(i + 1, UINT32_MAX);
  }
  tally.visits = number(3, frames + 1);
}

}  // namespace

std::string to_text(const PhoneStatistics& statistics) {
  const auto name_of = [&](Label phone) {
    if (phone == kAnyNeighbour) return kAnyNeighbourName;
    return phone == kEpsilon ? kSilence : statistics.phones.name(phone);
  };
  std::string text = kPhoneModelsHeader.text(statistics.tallies.size());
  for (const auto& [state, tally] : statistics.tallies) {
    text += fmt::format("{} {} {} {}", name_of(state.phone), static_cast<int>(state.phase),
                        name_of(state.neighbour), tally.visits);
    for (const auto& [observation, count] : tally.observations) {
      text += fmt::format("\t{} {}", observation - 1, count);
    }
    text += '\n';
  }
  return text;
}

PhoneStatistics read_phone_statistics(const TextFile& file) {
  const std::vector<Line> all = lines_of(file);
  std::span<const Line> lines = all;
  PhoneStatistics statistics;
  for (const Line& line : kPhoneModelsHeader.take_rows(lines, file)) read_tally(line, statistics);
  return statistics;
}

}  // namespace langdu::recognition
