#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "models/dictionary/dictionary.h"
#include "models/hanzi/hanzi_table.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// The places where a standard may cut a text or not: between its units, which are single hanzi and
/// whole claims. It describes each by the hanzi around it, by the dictionary, and by what the
/// default model made of it. Stored standards name these features, so they may be added to but not
/// changed.
class Gaps {
 public:
  struct Unit {
    Range characters;
    char32_t symbol;
    std::uint32_t word;  ///< Which of the default words it is in.
    bool is_apart;       ///< From the unit before it, whatever the standard says.
  };

  using Visit = std::function<void(const std::u32string& feature)>;

  /// Takes an utterance with its default words, and copies those.
  void find(const Utterance& utterance, const HanziTable& hanzi);

  std::span<const Unit> units() const { return units_; }
  const Candidate& word_of(const Unit& unit) const { return words_[unit.word]; }

  /// Of the gap before a unit that is not apart.
  void describe(std::size_t unit, KeyView keys, const Dictionary& dictionary, const Visit& visit);

 private:
  char32_t symbol_at(std::size_t unit, int offset) const;
  std::u32string_view symbols_of(std::uint32_t word) const;
  void describe_symbols(std::size_t unit, const Visit& visit);
  void describe_dictionary(std::size_t unit, KeyView keys, const Dictionary& dictionary,
                           const Visit& visit);
  void describe_boundary(std::size_t unit, KeyView keys, const Dictionary& dictionary,
                         const Visit& visit);
  void describe_inside(std::size_t unit, KeyView keys, const Dictionary& dictionary,
                       const Visit& visit);
  template <class... Parts>
  void emit(const Visit& visit, std::string_view name, Parts... parts);

  std::vector<Candidate> words_;
  std::vector<Unit> units_;
  std::vector<std::uint32_t> first_units_;  // Of each word, and then the end.
  std::u32string symbols_;
  std::u32string feature_;
};

}  // namespace langdu
