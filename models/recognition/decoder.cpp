#include "models/recognition/decoder.h"

#include <fmt/core.h>

#include <utility>
#include <vector>

#include "core/fst/att.h"
#include "core/fst/properties.h"
#include "core/fst/trim.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/recognition/phrases.h"

namespace langdu::recognition {
namespace {

constexpr std::array<std::string_view, 3> kUnitNames = {
    "a Mandarin syllable", "a Mandarin initial or final", "an allophone of the format ipa"};

// An acceptor may give each label once: "0 1 n" or "0 1 n 0.5". No unit begins like a number.
TextFile with_both_labels(const TextFile& file) {
  TextFile full{file.name, {}};
  for (const Line& line : lines_of(file)) {
    std::vector<std::string_view> fields = split_at_spaces(line.text);
    const bool ends_in_weight = fields.size() == 4 && fields[3].find_first_of("+-.0123456789") == 0;
    if (fields.size() == 3 || ends_in_weight) fields.insert(fields.begin() + 2, fields[2]);
    for (const std::string_view field : fields) full.text.append(field).append(" ");
    full.text += '\n';
  }
  return full;
}

// The same acceptor over a notation's units. A name may stand for several.
Lattice in_units(Lattice named, const fst::SymbolTable& names, const Notation& notation) {
  for (const StateId state : named.states()) {
    for (const Arc& arc : named.take_arcs(state)) {
      const Labels units =
          arc.output == kEpsilon ? Labels{kEpsilon} : notation.units_named(names.name(arc.output));
      for (const Label unit : units) named.add_arc(state, {unit, unit, arc.weight, arc.next});
    }
  }
  return named;
}

}  // namespace

std::unique_ptr<Notation> notation_for(Units units) {
  if (units == Units::kPinyin) return pinyin_notation();
  return units == Units::kPhones ? broad_notation() : narrow_notation();
}

Notation& Decoder::notation(Units units) {
  std::unique_ptr<Notation>& known = notations_.at(static_cast<std::size_t>(units));
  if (!known) known = notation_for(units);
  return *known;
}

Units Decoder::units_of_line(std::string_view line) {
  if (to_utf32(line).find_first_of(U"˥˦˧˨˩") != std::u32string::npos) return Units::kIpa;
  // Many finals are syllables too, and m and n are more often initials than interjections.
  std::size_t only_phones = 0;
  std::size_t only_syllables = 0;
  for (const Stretch& stretch : split_at_punctuation(line)) {
    for (const std::string_view name : split_at_spaces(stretch.is_speech ? stretch.text : "")) {
      if (notation(Units::kPhones).units_named(name).empty()) {
        ++only_syllables;
      } else if (name == "m" || name == "n" || name == "r" || parse_spoken(name).empty()) {
        ++only_phones;
      }
    }
  }
  return only_phones > only_syllables ? Units::kPhones : Units::kPinyin;
}

Units Decoder::units_knowing(const fst::SymbolTable& names, std::span<const Units> choices,
                             const Place& place) {
  std::size_t fewest = SIZE_MAX;
  std::string complaint;
  for (const Units units : choices) {
    Labels unknown = names.alphabet();
    std::erase_if(unknown, [&](Label name) {
      return !notation(units).units_named(names.name(name)).empty();
    });
    if (unknown.empty()) return units;
    if (unknown.size() >= fewest) continue;
    fewest = unknown.size();
    complaint = fmt::format("'{}' is not {}", names.name(unknown.front()),
                            kUnitNames.at(static_cast<std::size_t>(units)));
  }
  throw Error(place, complaint);
}

void Decoder::append(Lattice words, Hypotheses& hypotheses) const {
  if (!words.has_start())
    throw Error(Fault::kInput, "no sequence of words is pronounced like this");
  hypotheses.append(std::move(words),
                    [this](Label word) { return recognizer_.vocabulary().text_of(word); });
}

Hypotheses Decoder::decode(std::string_view line, std::optional<Units> units) {
  Notation& written = notation(units ? *units : units_of_line(line));
  Hypotheses hypotheses;
  for (const Stretch& stretch : split_at_punctuation(line)) {
    if (stretch.is_speech) {
      append(recognizer_.recognize(written.read(stretch.text), written, search_), hypotheses);
    } else {
      hypotheses.append(stretch.text);
    }
  }
  return hypotheses;
}

Hypotheses Decoder::decode_lattice(const TextFile& file, std::optional<Units> units) {
  fst::SymbolTable all_names;
  Lattice lattice = fst::trim(fst::read_att<Weight>(with_both_labels(file), &all_names));
  const Place place{file.name};
  if (!lattice.has_start()) throw Error(place, "no path leads from the first state to a final one");
  if (!fst::is_acyclic(lattice)) throw Error(place, "a lattice must have no cycle");

  fst::SymbolTable names;
  for (const Label label : fst::alphabet_of(lattice, fst::Side::kOutput)) {
    names.add(all_names.name(label));
  }
  const std::vector<Units> choices =
      units ? std::vector{*units} : std::vector{Units::kPhones, Units::kPinyin, Units::kIpa};
  Notation& written = notation(units_knowing(names, choices, place));
  Hypotheses hypotheses;
  append(recognizer_.recognize(in_units(std::move(lattice), all_names, written), written, search_),
         hypotheses);
  return hypotheses;
}

void Decoder::load_phone_models(const TextFile& file) {
  const PhoneStatistics statistics = read_phone_statistics(file);
  modelled_units_ =
      units_knowing(statistics.phones, std::array{Units::kPhones, Units::kIpa}, {file.name});
  const fst::SymbolTable& units = notation(modelled_units_).units();
  for (const Label phone : statistics.phones.alphabet()) {
    const std::string_view name = statistics.phones.name(phone);
    if (!units.find(name)) throw Error({file.name}, fmt::format("the final {} lacks a tone", name));
  }
  phone_models_.emplace(statistics, units);
}

Hypotheses Decoder::decode_observations(const Labels& observations) {
  Hypotheses hypotheses;
  append(recognizer_.recognize(observations, phone_models_.value(), notation(modelled_units_),
                               search_),
         hypotheses);
  return hypotheses;
}

}  // namespace langdu::recognition
