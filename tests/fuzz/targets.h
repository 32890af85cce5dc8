#pragma once

#include <array>
#include <string_view>

/// Each target gives any bytes to a parser, and throws std::logic_error if a property of the result
/// does not hold. libFuzzer drives them (tests/fuzz/run), and the tests replay their seeds.
namespace langdu::fuzz {

void fuzz_att(std::string_view bytes);
void fuzz_database(std::string_view bytes);
void fuzz_encodings(std::string_view bytes);
void fuzz_image(std::string_view bytes);
void fuzz_inline(std::string_view bytes);
void fuzz_lexicon(std::string_view bytes);
void fuzz_rules(std::string_view bytes);
void fuzz_sources(std::string_view bytes);
void fuzz_ssml(std::string_view bytes);
void fuzz_text(std::string_view bytes);
void fuzz_trained(std::string_view bytes);
void fuzz_trees(std::string_view bytes);
void fuzz_voices(std::string_view bytes);

struct Target {
  std::string_view name;  ///< Also that of its folder under seeds/.
  void (*run)(std::string_view bytes);
};

inline constexpr std::array kTargets = {
    Target{"att", fuzz_att},
    Target{"database", fuzz_database},
    Target{"encodings", fuzz_encodings},
    Target{"image", fuzz_image},
    Target{"inline", fuzz_inline},
    Target{"lexicon", fuzz_lexicon},
    Target{"rules", fuzz_rules},
    Target{"sources", fuzz_sources},
    Target{"ssml", fuzz_ssml},
    Target{"text", fuzz_text},
    Target{"trained", fuzz_trained},
    Target{"trees", fuzz_trees},
    Target{"voices", fuzz_voices},
};

}  // namespace langdu::fuzz
