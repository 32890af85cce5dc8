#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "models/markup/markup.h"
#include "models/names/names.h"
#include "models/user/respelling.h"
#include "models/user/user_lexicon.h"

namespace langdu {

/// Makes the caller's corrections win: markup over user lexicons, and those over the model. Words
/// are claimed before any other stage sees them; readings are pinned once there are syllables.
/// Immutable, so threads may share it.
class Corrections {
 public:
  struct PinnedReading {
    std::uint32_t character = 0;
    Pinyin pinyin;
    bool keeps_tone = false;
    Decider decider = Decider::kUser;
  };

  struct PinnedPhones {
    std::uint32_t character = 0;
    std::string phones;
  };

  struct Scratch {
    Respelling::Scratch respelling;
    std::vector<UserLexicon::Choice> choices;
    std::vector<PinnedReading> readings;  ///< A later one wins.
    std::vector<PinnedPhones> phones;
    bool has_words = false;  ///< Whether any was claimed.

    void clear() {
      readings.clear();
      phones.clear();
      has_words = false;
    }
  };

  Corrections(const Image& image, const Settings& settings)
      : hanzi_(image), names_(image), lexicon_(hanzi_, settings) {}

  /// Notes the marks too. Throws at a directive that cannot be obeyed, naming its line and column.
  void claim_words(const Markup& markup, const Normalizer& normalizer, Utterance& utterance,
                   Scratch& scratch) const;

  /// `scratch` must be as claim_words left it.
  void pin_readings(Utterance& utterance, const Scratch& scratch) const;

 private:
  class Claiming;

  void pin_single_hanzi(Utterance& utterance) const;

  HanziTable hanzi_;
  Names names_;
  UserLexicon lexicon_;
};

}  // namespace langdu
