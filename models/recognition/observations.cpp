#include "models/recognition/observations.h"

#include <fmt/core.h>

#include "core/text/fields.h"
#include "core/text/table.h"
#include "models/output/triphones.h"
#include "models/recognition/phone_statistics.h"

namespace langdu::recognition {
namespace {

Recording parse_recording(const Row& row, fst::SymbolTable& phones) {
  Recording recording{{}, parse_observations(row.fields[1])};
  for (const std::string_view phone : split_at_spaces(row.fields[0])) {
    if (phone == kSilence || phone == kAnyNeighbourName ||
        phone == fst::SymbolTable::kEpsilonName) {
      throw Error(Fault::kInput, fmt::format("'{}' cannot be the name of a phone", phone));
    }
    recording.phones.push_back(phones.add(phone));
  }
  if (recording.observations.size() < kStatesPerPhone * recording.phones.size()) {
    throw Error(
        Fault::kInput,
        fmt::format("{} observations are too few for {} phones, which take {} each",
                    recording.observations.size(), recording.phones.size(), kStatesPerPhone));
  }
  return recording;
}

}  // namespace

Labels parse_observations(std::string_view text) {
  Labels observations;
  for (const std::string_view field : split_at_spaces(text)) {
    const std::optional<Label> number = number_in<Label>(field);
    if (!number || *number >= kCodebookLimit) {
      throw Error(Fault::kInput, fmt::format("'{}' is not an observation, a number from 0 to {}",
                                             field, kCodebookLimit - 1));
    }
    observations.push_back(*number + 1);
  }
  return observations;
}

std::string observations_text(const Labels& observations) {
  std::string text;
  for (const Label label : observations) text += fmt::format("{} ", label - 1);
  if (!text.empty()) text.pop_back();
  return text;
}

std::vector<Recording> read_recordings(const TextFile& file, fst::SymbolTable& phones) {
  const Table table(file, {.columns = {{{"phones"}}, {{"observations"}}}});
  std::vector<Recording> recordings;
  for (const Row& row : table.rows()) {
    try {
      recordings.push_back(parse_recording(row, phones));
    } catch (const Error& error) {
      throw Error(row.place, error.what());
    }
  }
  if (recordings.empty()) throw Error(Place{file.name}, "has no recordings");
  return recordings;
}

}  // namespace langdu::recognition
