#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "core/fst/symbol_table.h"
#include "core/text/text_file.h"
#include "models/recognition/machines.h"

namespace langdu::recognition {

/// A phone passes through an onset, a middle and an offset, each of one frame or more.
enum class Phase : std::uint8_t { kOnset, kMiddle, kOffset };
inline constexpr std::size_t kStatesPerPhone = 3;

inline constexpr Label kAnyNeighbour = 0xFFFFFFFF;
inline constexpr std::string_view kAnyNeighbourName = "*";

/// The states of triphones are tied: an onset depends only on the phone before, an offset on the
/// phone after, and a middle on neither. Epsilon is the silence around the utterance.
struct TiedState {
  Label phone;
  Phase phase;
  Label neighbour = kAnyNeighbour;

  auto operator<=>(const TiedState&) const = default;  // NOLINT(modernize-use-nullptr)
};

/// What was observed in each state: the stored form of phone models.
struct PhoneStatistics {
  struct Tally {
    std::size_t visits = 0;
    std::map<Label, std::size_t> observations;
  };

  fst::SymbolTable phones;
  std::map<TiedState, Tally> tallies;
};

std::string to_text(const PhoneStatistics& statistics);

/// Throws an error that names the line.
PhoneStatistics read_phone_statistics(const TextFile& file);

}  // namespace langdu::recognition
