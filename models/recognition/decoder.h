#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "core/text/text_file.h"
#include "models/recognition/hypotheses.h"
#include "models/recognition/recognizer.h"

namespace langdu::recognition {

/// The notations in which people and programs write speech.
enum class Units : std::uint8_t { kPinyin, kPhones, kIpa };

std::unique_ptr<Notation> notation_for(Units units);

/// Turns written speech into hanzi. Where the units are not given, it tells them from the input.
/// Each method throws Fault::kInput at what it cannot read, and where no words fit. One thread
/// only.
class Decoder {
 public:
  Decoder(const Image& image, const WordModel& model, Accents accents, const Search& search)
      : recognizer_(image, model, accents), search_(search) {}

  /// Punctuation is kept, and the stretches between are decoded apart.
  Hypotheses decode(std::string_view line, std::optional<Units> units = {});

  /// An acyclic machine in AT&T text, whose output labels are the names of units.
  Hypotheses decode_lattice(const TextFile& file, std::optional<Units> units = {});

  /// Takes what `langdu train phone-models` wrote.
  void load_phone_models(const TextFile& file);
  /// Precondition: phone models are loaded.
  Hypotheses decode_observations(const Labels& observations);

  Notation& notation(Units units);
  const Recognizer& recognizer() const { return recognizer_; }
  const std::optional<PhoneModels>& phone_models() const { return phone_models_; }
  /// Those of the phone models.
  Units modelled_units() const { return modelled_units_; }

 private:
  Units units_of_line(std::string_view line);
  /// The first of `choices` that knows all the names. Else throws, naming one that the best lacks.
  Units units_knowing(const fst::SymbolTable& names, std::span<const Units> choices,
                      const Place& place);
  void append(Lattice words, Hypotheses& hypotheses) const;

  Recognizer recognizer_;
  Search search_;
  std::array<std::unique_ptr<Notation>, 3> notations_;
  std::optional<PhoneModels> phone_models_;
  Units modelled_units_ = Units::kIpa;
};

}  // namespace langdu::recognition
