#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "core/embedded_file.h"
#include "core/text/text_file.h"
#include "models/voices/pattern.h"

namespace langdu {

/// The files of targets/, by name. Each name ends with a zero byte.
std::span<const EmbeddedFile> built_in_targets();

}  // namespace langdu

namespace langdu::voices {

/// The conventions that a voice was trained on: tables and switches over our syllables.
/// docs/voices.md describes the file. The first value of each switch is its default.
struct Target {
  enum class Layout : std::uint8_t {
    kSpaced,      ///< A space between tokens.
    kProse,       ///< The same, but none before a mark.
    kCharacters,  ///< Each character is a token, and nothing stands between them.
  };
  enum class Tones : std::uint8_t { kSpoken, kDictionary };
  enum class Erhua : std::uint8_t { kFused, kSeparate };
  enum class English : std::uint8_t { kMandarin, kPhones, kLetters };
  enum class Keeping : std::uint8_t { kKeep, kDrop };
  using Table = std::map<std::string, Pattern, std::less<>>;

  static constexpr int kHostTone = 0;

  Layout layout{};
  Tones tones{};
  Erhua erhua{};
  int erhua_tone = kHostTone;  ///< Of an erhua suffix that is a syllable of its own.
  English english{};
  Keeping repeated_marks{};
  Keeping last_mark{};

  std::vector<Pattern> syllables;  ///< By Pinyin::base.
  Table tone_spellings;            ///< By digit. One that is missing is its digit.
  Pattern rhotic{"r", {}, {}};
  Table phones;    ///< ARPAbet, with a stress digit or for any. One that is missing is itself.
  Table stresses;  ///< By digit. One that is missing is not shown.
  Table marks;
  Table breaks;  ///< By digit.

  Pattern pause;
  Pattern word_gap;
  Pattern english_gap;
  Pattern begin;
  Pattern end;

  /// Tokens, or ids in decimal after "=", that only the ids have.
  Pattern ids_begin;
  Pattern ids_pad;
  Pattern ids_end;
};

/// Throws at the first bad row, naming it.
Target parse_target(const TextFile& file);

/// A built-in target, or else the file at that path.
Target load_target(const std::string& name_or_path);

}  // namespace langdu::voices
