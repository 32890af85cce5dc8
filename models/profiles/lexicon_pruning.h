#pragma once

#include "lexicon/entry.h"
#include "models/dictionary/vocabulary.h"
#include "models/profiles/profile.h"

namespace langdu {

/// Leaves the words, phrases, hanzi and English words that the profile has room for. `vocabulary`
/// and `hanzi` are those of the whole of `contents`, and the vocabulary is stale afterwards.
void prune_lexicon(const Profile& profile, const Vocabulary& vocabulary, const HanziTable& hanzi,
                   lexicon::Contents& contents);

}  // namespace langdu
