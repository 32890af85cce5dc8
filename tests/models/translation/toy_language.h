#pragma once

#include <string>
#include <utility>
#include <vector>

namespace langdu::test {

using TextPairs = std::vector<std::pair<std::string, std::string>>;

/// English, and a language in capitals that puts the verb last and the adjective after its noun,
/// lacks "the", and marks the object with O: "i see the red cat" is "I CAT RED O SEE". Every
/// seventh sentence is held out.
inline TextPairs toy_pairs(bool held_out) {
  const auto upper = [](std::string text) {
    for (char& letter : text) letter = static_cast<char>(letter - 'a' + 'A');
    return text;
  };
  TextPairs pairs;
  std::size_t count = 0;
  for (const char* subject : {"i", "you", "we", "they", "men"}) {
    for (const char* verb : {"see", "like", "feed", "want", "hear"}) {
      for (const char* adjective : {"red", "old", "big", "wet"}) {
        for (const char* noun : {"cat", "dog", "cow", "hen", "fox", "owl"}) {
          if ((++count % 7 == 0) != held_out) continue;
          pairs.emplace_back(
              std::string(subject) + " " + verb + " the " + adjective + " " + noun,
              upper(subject) + " " + upper(noun) + " " + upper(adjective) + " O " + upper(verb));
        }
      }
    }
  }
  return pairs;
}

}  // namespace langdu::test
