#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "core/error.h"
#include "lexicon/syllable.h"
#include "lexicon/tag.h"

namespace langdu {

// Fields of the model's data files. Each throws an error that names the place.

Tag tag_at(std::string_view name, const Place& place);
std::vector<Pinyin> reading_at(std::string_view text, std::size_t length, const Place& place);
/// A number that is not negative.
double count_at(std::string_view text, const Place& place);

}  // namespace langdu
