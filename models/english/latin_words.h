#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

namespace langdu {

/// A literal's next word without accents, in a buffer that takes no allocation.
class AsciiWord {
 public:
  static constexpr std::size_t kLongest = 48;

  /// Steps `offset` past the word.
  AsciiWord(std::string_view text, std::size_t& offset);
  std::string_view view() const { return {bytes_.data(), size_}; }

 private:
  std::array<char, kLongest> bytes_{};
  std::size_t size_ = 0;
};

bool is_capitals(std::string_view word);

/// "GPU" of GPUs and of GPU's.
std::optional<std::string_view> acronym_of_plural(std::string_view word);

/// The length of the first part: "Chat" of ChatGPT, "XML" of XMLParser, "GPUs" of GPUs. It is 0
/// unless a letter comes first.
std::size_t first_part(std::string_view word);

/// Visits the parts that case and punctuation show, each of which begins with a letter.
template <class Visit>
void for_each_part(std::string_view word, Visit visit) {
  while (!word.empty()) {
    const std::size_t length = first_part(word);
    if (length > 0) visit(word.substr(0, length));
    word.remove_prefix(length > 0 ? length : 1);
  }
}

}  // namespace langdu
