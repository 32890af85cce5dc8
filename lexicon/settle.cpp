#include "lexicon/settle.h"

#include <algorithm>
#include <array>

namespace langdu::lexicon {
namespace {

bool gives_reading(const Claim& claim) {
  return !claim.reading.empty() && claim.kind != Kind::kRemoved;
}

bool holds_for(const std::vector<Claim>& own, const Claim& inherited,
               const std::vector<Claim>& simplified) {
  if (!gives_reading(inherited)) return true;
  const auto agrees = [&](const Claim& claim) {
    return gives_reading(claim) && claim.reading == inherited.reading;
  };
  const auto reads_own = [&](const Claim& other) {
    return std::any_of(own.begin(), own.end(), [&](const Claim& claim) {
      return gives_reading(claim) && claim.source == other.source;
    });
  };
  if (reads_own(inherited)) return false;
  if (std::any_of(own.begin(), own.end(), agrees)) return true;
  if (inherited.region != Region::kMainland && inherited.word.size() == 1) return false;
  // A source that reads both spellings, and only the other in this way, tells them apart.
  return std::none_of(simplified.begin(), simplified.end(),
                      [&](const Claim& claim) { return agrees(claim) && reads_own(claim); });
}

bool is_hidden(const Claim& claim, const std::vector<Claim>& claims, const Sources& sources) {
  return std::any_of(claims.begin(), claims.end(), [&](const Claim& removal) {
    if (removal.kind != Kind::kRemoved) return false;
    // A hanzi that is no longer a word must still be read.
    const bool whole = removal.reading.empty() && (claim.word.size() > 1 || claim.reading.empty());
    const bool named = !removal.reading.empty() && removal.reading == claim.reading;
    return (whole || named) && sources[removal.source].weight > sources[claim.source].weight;
  });
}

void add_evidence(std::vector<Reading>& readings, const Claim& claim, const Source& source) {
  auto found = std::find_if(readings.begin(), readings.end(), [&](const Reading& reading) {
    return reading.syllables == claim.reading && reading.region == claim.region;
  });
  if (found == readings.end()) {
    found = readings.insert(found, {claim.reading, claim.region, /*common=*/false});
  }
  // Within these bounds, sums and shares of any weights are finite.
  found->evidence += std::clamp(source.weight * claim.weight, 1e-100, 1e100);
  found->edited |= source.standing == Standing::kEdited;
  found->common |= claim.kind == Kind::kCommon;
  found->proper |= claim.kind != Kind::kCommon;
  found->family_name |= claim.kind == Kind::kFamily;
}

void rank(std::vector<Reading>& readings) {
  std::array<double, 2> totals{};
  const auto total = [&](const Reading& reading) -> double& {
    return totals[static_cast<std::size_t>(reading.region)];
  };
  for (const Reading& reading : readings) total(reading) += reading.evidence;
  for (Reading& reading : readings) reading.evidence /= total(reading);
  std::sort(readings.begin(), readings.end(), [](const Reading& a, const Reading& b) {
    if (a.region != b.region) return a.region < b.region;
    return a.evidence != b.evidence ? a.evidence > b.evidence : a.syllables < b.syllables;
  });
}

}  // namespace

void inherit(std::vector<Claim>& own, const std::vector<Claim>& simplified) {
  std::vector<Claim> inherited;
  for (const Claim& claim : simplified) {
    if (holds_for(own, claim, simplified)) inherited.push_back(claim);
  }
  // They go first, where they win ties: word lists count Simplified text.
  own.insert(own.begin(), inherited.begin(), inherited.end());
}

std::optional<Entry> settle(const std::vector<Claim>& claims, const Sources& sources) {
  std::optional<Entry> entry;
  double tag_weight = 0;
  double count_weight = 0;
  for (const Claim& claim : claims) {
    if (claim.kind == Kind::kRemoved || is_hidden(claim, claims, sources)) continue;
    if (!entry) entry.emplace();
    const Source& source = sources[claim.source];
    // That a hanzi has a reading does not make it a word.
    if (claim.word.size() > 1 || claim.reading.empty()) {
      entry->standing = std::max(entry->standing, source.standing);
    }
    if (claim.tag && source.weight > tag_weight) {
      entry->tag = *claim.tag;
      tag_weight = source.weight;
    }
    if (claim.count && source.weight > count_weight) {
      entry->count = *claim.count;
      count_weight = source.weight;
    }
    if (!claim.reading.empty()) add_evidence(entry->readings, claim, source);
  }
  if (entry) rank(entry->readings);
  return entry;
}

}  // namespace langdu::lexicon
