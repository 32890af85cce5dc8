#pragma once

#include <string_view>

#include "core/image/image.h"
#include "models/recognition/decoder.h"

namespace langdu::test {

/// The image of a lexicon of some twenty words.
const Image& small_image();

/// Bigrams whose costs can be added by hand. Without context 他 costs 1, 她 2, 是 2, 事 3, 好 2,
/// the end 1 and the other words together 5; after 好, 事 costs 0.5 and all else 1 more.
recognition::WordModel small_word_model();

inline constexpr recognition::Search kUnpruned{.beam = {}};

recognition::Decoder small_decoder(const recognition::Search& search = kUnpruned,
                                   recognition::Accents accents = recognition::Accents::kAllowed);

/// The units that the notation has for a line of toned pinyin.
fst::Labels pronounced(std::string_view pinyin, recognition::Notation& notation);

}  // namespace langdu::test
