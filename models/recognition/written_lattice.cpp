#include "models/recognition/written_lattice.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>

#include "core/error.h"
#include "core/fst/trim.h"
#include "core/text/characters.h"
#include "core/text/utf8.h"

namespace langdu::recognition {
namespace {

std::vector<std::u32string> written_words(std::string_view text) {
  std::vector<std::u32string> words(1);
  for (const char32_t code : to_utf32(text)) {
    const bool separates = is_space(code) || code == '-' || code == '\'' || code == U'’';
    if (!separates) words.back() += code;
    if (separates && !words.back().empty()) words.emplace_back();
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

// A state for each place between characters that a division passes, in their order.
Lattice divisions_of(std::u32string_view word, const Spelling& spelling) {
  Lattice lattice;
  lattice.add_states(word.size() + 1);
  lattice.set_start(fst::state_at(0));
  lattice.set_final(fst::state_at(word.size()));
  for (std::size_t begin = 0; begin < word.size(); ++begin) {
    for (std::size_t size = 1; size <= std::min(Spelling::kLongestUnit, word.size() - begin);
         ++size) {
      for (const Spelling::Unit unit : spelling.units_of(word, begin, size)) {
        lattice.add_arc(fst::state_at(begin),
                        {unit.label, unit.label, {unit.cost}, fst::state_at(begin + size)});
      }
    }
  }
  return fst::trim(std::move(lattice));
}

}  // namespace

Lattice written_lattice(std::string_view text, const Spelling& spelling) {
  Lattice lattice;
  StateId last = lattice.add_state();
  lattice.set_start(last);
  for (const std::u32string& word : written_words(text)) {
    const Lattice divisions = divisions_of(word, spelling);
    if (!divisions.has_start()) {
      throw Error(Fault::kInput, fmt::format("'{}' is not {}", to_utf8(word), spelling.unit_name));
    }
    const std::size_t offset = fst::index_of(last);
    lattice.add_states(divisions.state_count() - 1);
    for (const StateId state : divisions.states()) {
      last = fst::state_at(offset + fst::index_of(state));
      for (Arc arc : divisions.arcs(state)) {
        arc.next = fst::state_at(offset + fst::index_of(arc.next));
        lattice.add_arc(last, arc);
      }
    }
  }
  lattice.set_final(last);
  return lattice;
}

}  // namespace langdu::recognition
