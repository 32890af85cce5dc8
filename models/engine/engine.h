#pragma once

#include "core/image/image.h"
#include "models/allophones/allophones.h"
#include "models/dictionary/dictionary.h"
#include "models/english/english.h"
#include "models/english/mandarin_latin.h"
#include "models/hanzi/hanzi_table.h"
#include "models/normalize/normalizer.h"
#include "models/prosody/prosody.h"
#include "models/readings/readings.h"
#include "models/sandhi/sandhi.h"
#include "models/segmenter/segmenter.h"
#include "models/stage/settings.h"
#include "models/syllables/syllabifier.h"
#include "models/user/corrections.h"
#include "models/user/word_parts.h"

namespace langdu {

/// The stages of the cascade, each a view of the image. Immutable, so threads may share it.
struct Engine {
  Engine(Image model, const Settings& settings)
      : image(std::move(model)),
        hanzi(image),
        dictionary(image),
        corrections(image, settings),
        normalizer(image, settings),
        segmenter(image, settings),
        word_parts(image),
        syllabifier(image),
        mandarin_latin(image, settings),
        english(image),
        readings(image, settings),
        prosody(image, settings),
        sandhi(image),
        allophones(image, settings) {}

  Image image;
  HanziTable hanzi;
  Dictionary dictionary;
  Corrections corrections;
  Normalizer normalizer;
  Segmenter segmenter;
  WordParts word_parts;
  Syllabifier syllabifier;
  MandarinLatin mandarin_latin;
  English english;
  Readings readings;
  Prosody prosody;
  Sandhi sandhi;
  Allophones allophones;
};

}  // namespace langdu
