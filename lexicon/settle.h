#pragma once

#include <optional>
#include <vector>

#include "lexicon/claim.h"
#include "lexicon/sources.h"

namespace langdu::lexicon {

/// Adds to the claims about a Traditional spelling those about its Simplified one that hold for it
/// too. 髮 shares the count of 发 but not its reading fa1, which belongs to 發.
void inherit(std::vector<Claim>& own, const std::vector<Claim>& simplified);

/// The standing, tag, count and readings that the claims about one spelling come to, or nothing if
/// all are removed. The weightiest source gives the tag and the count. A reading's evidence is the
/// sum over its sources of the source's weight times the reading's weight there.
std::optional<Entry> settle(const std::vector<Claim>& claims, const Sources& sources);

}  // namespace langdu::lexicon
