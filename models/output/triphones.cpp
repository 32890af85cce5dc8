#include "models/output/triphones.h"

#include <algorithm>
#include <cstdint>

#include "models/output/spelling.h"

namespace langdu {
namespace {

// Holds a phone back until the next one is known. Phones are short enough to need no heap.
class TriphoneWindow {
 public:
  explicit TriphoneWindow(std::string& output) : output_(output), start_(output.size()) {}

  void add_phones(std::string_view spaced) {
    while (!spaced.empty()) {
      const std::string_view phone = spaced.substr(0, spaced.find(' '));
      spaced.remove_prefix(std::min(phone.size() + 1, spaced.size()));
      shift(phone);
    }
  }

  void add_silent(std::string_view text) {
    fall_silent();
    separate(output_, start_);
    output_ += text;
  }

  void fall_silent() { shift(kSilence); }

 private:
  void shift(std::string_view right) {
    if (centre_ != kSilence) {
      separate(output_, start_);
      append_triphone(left_, centre_, right, output_);
    }
    left_ = centre_;
    centre_ = right;
  }

  std::string& output_;
  std::size_t start_;
  std::string left_{kSilence};
  std::string centre_{kSilence};
};

}  // namespace

void append_triphone(std::string_view left, std::string_view centre, std::string_view right,
                     std::string& output) {
  output.append(left).append("-").append(centre).append("+").append(right);
}

void write_triphones(const Utterance& utterance, std::string& output) {
  TriphoneWindow window(output);
  for (const Word& word : utterance.words) {
    utterance.for_each_part(
        word,
        [&](std::uint32_t index) {
          std::string phones;
          append_phones(utterance.syllables[index], phones);
          window.add_phones(phones);
        },
        [&](const Literal& literal) {
          if (literal.phones.empty()) window.add_silent(utterance.string(literal.text));
          window.add_phones(utterance.string(literal.phones));
        });
  }
  window.fall_silent();
}

}  // namespace langdu
