#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "data-tools/engine/engine.h"
#include "tests/support/shell.h"

namespace langdu::test {

/// The built model behind the C API.
class Reading : public cli::Engine {
 public:
  explicit Reading(const char* markup = "markdown", const std::vector<std::string>& lexicons = {},
                   const char* region = "cn")
      : cli::Engine(options(lexicons, region)) {
    cli::call(langdu_reader_set_markup, reader(), markup);
  }

  /// The text in one of the formats of `langdu read`.
  std::string as(const char* name, std::string_view text) {
    read(text);
    return std::string(format(name));
  }

  /// The bytes of the text that each syllable came from, with bars between them.
  std::string sources(std::string_view text) {
    read(text, LANGDU_LAYER_PINYIN);
    std::string joined;
    for (const langdu_syllable& syllable : syllables()) {
      joined.append(joined.empty() ? "" : "|");
      joined.append(text.substr(syllable.begin, syllable.end - syllable.begin));
    }
    return joined;
  }

 private:
  static cli::EngineOptions options(const std::vector<std::string>& lexicons, const char* region) {
    cli::EngineOptions chosen;
    chosen.model = build_path("langdu.image");
    chosen.user_lexicons = lexicons;
    chosen.region = region;
    return chosen;
  }
};

}  // namespace langdu::test
