#include "models/english/arpabet.h"

#include <algorithm>
#include <array>

#include "core/text/fields.h"

namespace langdu {
namespace {

// Images store the index, so a change here needs a new version of the image.
constexpr std::array<std::string_view, 39> kPhones = {
    "AA", "AE", "AH", "AO", "AW", "AY", "B",  "CH", "D", "DH", "EH", "ER", "EY",
    "F",  "G",  "HH", "IH", "IY", "JH", "K",  "L",  "M", "N",  "NG", "OW", "OY",
    "P",  "R",  "S",  "SH", "T",  "TH", "UH", "UW", "V", "W",  "Y",  "Z",  "ZH"};

constexpr unsigned kStresses = 4;  // 0, 1, 2 and none.

}  // namespace

std::optional<std::string> encode_arpabet(std::string_view phones) {
  std::string coded;
  for (std::string_view phone : split_at_spaces(phones)) {
    const bool stressed = phone.back() >= '0' && phone.back() <= '2';
    const unsigned stress = stressed ? static_cast<unsigned>(phone.back() - '0') : kNoStress;
    if (stressed) phone.remove_suffix(1);
    const auto* const known = std::lower_bound(kPhones.begin(), kPhones.end(), phone);
    if (known == kPhones.end() || *known != phone) return std::nullopt;
    coded += static_cast<char>((known - kPhones.begin()) * kStresses + stress);
  }
  return coded.empty() ? std::nullopt : std::optional(coded);
}

void append_arpabet(char coded, std::string& phones) {
  const unsigned value = static_cast<unsigned char>(coded);
  phones += kPhones.at(value / kStresses);
  if (value % kStresses != kNoStress) phones += static_cast<char>('0' + value % kStresses);
}

bool is_vowel(char coded) {
  const char first = kPhones.at(static_cast<unsigned char>(coded) / kStresses).front();
  return first == 'A' || first == 'E' || first == 'I' || first == 'O' || first == 'U';
}

unsigned stress_of(char coded) { return static_cast<unsigned char>(coded) % kStresses; }

char with_stress(char coded, unsigned stress) {
  return static_cast<char>(static_cast<unsigned char>(coded) - stress_of(coded) + stress);
}

}  // namespace langdu
