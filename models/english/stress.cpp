#include "models/english/stress.h"

#include <algorithm>
#include <cmath>
#include <initializer_list>

#include "models/english/arpabet.h"

namespace langdu {
namespace {

constexpr unsigned kFeatureBits = 16;
constexpr std::size_t kFeaturesPerVowel = 16;
constexpr std::size_t kMostVowels = 16;  // Any after these are unstressed.

enum Degree : std::uint8_t { kUnstressed, kPrimary, kSecondary };
using Scores = std::array<float, 3>;

/// The vowels of a word, each with its features.
class Vowels {
 public:
  struct Vowel {
    std::size_t place;
    std::array<std::uint32_t, kFeaturesPerVowel> features;
    Degree degree;
  };

  explicit Vowels(std::string_view phones) : phones_(phones) {
    for (std::size_t place = 0; place < phones.size() && count_ < kMostVowels; ++place) {
      if (is_vowel(phones[place])) vowels_[count_++].place = place;
    }
    for (std::size_t index = 0; index < count_; ++index) describe(index);
  }

  std::span<Vowel> all() { return {vowels_.data(), count_}; }

  template <class Weights>
  void choose_degrees(std::span<const Weights> weights) {
    Vowel* primary = nullptr;
    float widest = 0;
    for (Vowel& vowel : all()) {
      Scores scores{};
      for (const std::uint32_t feature : vowel.features) {
        for (std::size_t i = 0; i < scores.size(); ++i) scores[i] += weights[feature][i];
      }
      vowel.degree = scores[kSecondary] > scores[kUnstressed] ? kSecondary : kUnstressed;
      const float margin = scores[kPrimary] - scores[vowel.degree];
      if (primary != nullptr && margin <= widest) continue;
      primary = &vowel;
      widest = margin;
    }
    if (primary != nullptr) primary->degree = kPrimary;
  }

 private:
  /// Up to eight phones without their stress, as one number. A place before the word wraps round.
  std::uint64_t stretch(std::size_t first, std::size_t length) const {
    std::uint64_t packed = 0;
    for (std::size_t place = first; place != first + length; ++place) {
      const char phone = place < phones_.size() ? with_stress(phones_[place], kNoStress) : '\0';
      packed = packed << 8U | static_cast<unsigned char>(phone);
    }
    return packed;
  }

  std::uint64_t vowel_at(std::size_t index) const {
    return index < count_ ? stretch(vowels_[index].place, 1) : 0;
  }

  void describe(std::size_t index) {
    std::size_t kind = 0;
    const auto add = [&](std::initializer_list<std::uint64_t> values) {
      std::uint64_t hash = kind + 1;
      for (const std::uint64_t value : values) {
        hash = ((hash << 29U | hash >> 35U) ^ value) * 0x9E3779B97F4A7C15;
      }
      vowels_[index].features[kind++] = static_cast<std::uint32_t>(hash >> (64 - kFeatureBits));
    };
    const std::size_t place = vowels_[index].place;
    const std::size_t to_end = count_ - index;
    const std::uint64_t own = vowel_at(index);
    add({own, index, to_end});
    add({own, vowel_at(index - 1), vowel_at(index + 1)});
    add({own, vowel_at(index + 1), vowel_at(index + 2), to_end});
    add({own, vowel_at(index - 1), vowel_at(index - 2), index});
    add({own, stretch(phones_.size() - 1, 1), to_end});
    add({stretch(place - 1, 3)});
    add({stretch(place - 2, 3), to_end});
    add({stretch(place, 3), to_end});
    add({stretch(place - 2, 5)});
    for (const std::size_t length : {2, 3, 4, 6}) {
      add({stretch(phones_.size() - length, length), to_end});
    }
    for (const std::size_t length : {2, 3, 5}) add({stretch(0, length), index});
  }

  std::string_view phones_;
  std::array<Vowel, kMostVowels> vowels_{};
  std::size_t count_ = 0;
};

}  // namespace

std::vector<Stress::Weights> Stress::fit(std::span<const std::string_view> words) {
  constexpr std::size_t kPasses = 3;
  constexpr std::size_t kStride = 2'147'483'647;  // A prime, to leave the alphabetical order.
  constexpr float kStepsPerUnit = 64;
  std::vector<Scores> current(std::size_t{1} << kFeatureBits);
  std::vector<Scores> average(current.size());
  const std::size_t steps = kPasses * words.size();
  for (std::size_t step = 0; step < steps; ++step) {
    const std::string_view word = words[step * kStride % words.size()];
    const float remaining = static_cast<float>(steps - step) / static_cast<float>(steps);
    Vowels vowels(word);
    vowels.choose_degrees<Scores>(current);
    for (const Vowels::Vowel& vowel : vowels.all()) {
      const unsigned right = stress_of(word[vowel.place]);
      if (right == vowel.degree || right == kNoStress) continue;
      for (const std::uint32_t feature : vowel.features) {
        ++current[feature][right];
        --current[feature][vowel.degree];
        average[feature][right] += remaining;
        average[feature][vowel.degree] -= remaining;
      }
    }
  }
  std::vector<Weights> weights(average.size());
  for (std::size_t feature = 0; feature < weights.size(); ++feature) {
    std::ranges::transform(average[feature], weights[feature].begin(), [](float weight) {
      return static_cast<std::int16_t>(
          std::lround(std::clamp(weight * kStepsPerUnit, -3e4F, 3e4F)));
    });
  }
  return weights;
}

void Stress::place(std::string& phones) const {
  for (char& phone : phones) {
    if (is_vowel(phone)) phone = with_stress(phone, kUnstressed);
  }
  Vowels vowels(phones);
  vowels.choose_degrees(weights_);
  for (const Vowels::Vowel& vowel : vowels.all()) {
    phones[vowel.place] = with_stress(phones[vowel.place], vowel.degree);
  }
}

}  // namespace langdu
