#include "models/output/running_text.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <vector>

#include "core/branchless.h"
#include "models/output/spelling.h"

namespace langdu {
namespace {

/// Appends tokens with a space between them. It may write a block's length past a token.
class TokenWriter {
 public:
  static constexpr std::size_t kBlock = 16;

  /// `most_bytes` counts a space after each token.
  TokenWriter(std::string& output, std::size_t most_bytes)
      : output_(output), start_(output.size()) {
    output.resize(start_ + most_bytes + kBlock);
    next_ = output.data() + start_;
  }

  /// `readable` bytes may be read from the token's start.
  void add(std::string_view token, std::size_t readable) {
    if (token.size() <= kBlock && readable >= kBlock) {
      std::memcpy(next_, token.data(), kBlock);
    } else {
      token.copy(next_, token.size());
    }
    next_ += token.size();
    *next_++ = ' ';
  }

  struct Letters {
    std::array<char, 7> bytes;
    std::uint8_t size;
  };

  /// Nothing if there is no syllable.
  void add(Pinyin pinyin, const Letters& letters, bool rhotic) {
    char* end = next_ + letters.size;
    std::memcpy(next_, &letters, sizeof(letters));
    *end = 'r';
    end += rhotic ? 1 : 0;
    *end++ = static_cast<char>('0' + pinyin.tone());
    *end++ = ' ';
    if (pinyin) next_ = end;
  }

  void finish() {
    const auto size = static_cast<std::size_t>(next_ - output_.data());
    output_.resize(size == start_ ? size : size - 1);
  }

 private:
  std::string& output_;
  std::size_t start_;
  char* next_;
};

// Never freed, as another thread may be writing while the process exits.
const std::vector<TokenWriter::Letters>& letters_by_base() {
  static const auto& kAll = *[] {
    auto* const all = new std::vector<TokenWriter::Letters>(Pinyin::base_count());
    for (std::size_t base = 0; base < all->size(); ++base) {
      auto& [bytes, size] = (*all)[base];
      size = static_cast<std::uint8_t>(Pinyin(base, 1).spelling().copy(bytes.data(), bytes.size()));
    }
    return all;
  }();
  return kAll;
}

template <bool kAsSpoken>
void write_syllables(const Utterance& utterance, std::string& output) {
  constexpr std::size_t kLongestToken = sizeof("zhuangr1 ");
  TokenWriter writer(output, utterance.syllables.size() * kLongestToken + utterance.strings.size() +
                                 utterance.literals.size());
  const std::span<const TokenWriter::Letters> letters = letters_by_base();
  const Syllable* const first = utterance.syllables.data();
  const Syllable* next = first;
  const auto add_until = [&](std::size_t end) {
    for (; next < first + end; ++next) {
      const Pinyin pinyin = kAsSpoken ? next->spoken : next->pinyin;
      writer.add(pinyin, letters[lesser(pinyin.base(), letters.size() - 1)],
                 kAsSpoken && next->rhotic);
    }
  };
  for (const Literal& literal : utterance.literals) {
    add_until(literal.next_syllable);
    const Range token = literal.phones.empty() ? literal.text : literal.phones;
    writer.add(utterance.string(token), utterance.strings.size() - token.begin);
  }
  add_until(utterance.syllables.size());
  writer.finish();
}

}  // namespace

void write_words(const Utterance& utterance, std::string& output) {
  const std::string_view text = utterance.text;
  const auto occurs = [&](char byte) { return text.find(byte) != std::string_view::npos; };
  if (std::ranges::any_of(kBytesOfMarkup, occurs)) {
    const std::size_t start = output.size();
    for (const Word& word : utterance.words) {
      separate(output, start);
      append_text(utterance, word, output);
    }
    return;
  }
  TokenWriter writer(output, text.size() + utterance.words.size());
  for (const Word& word : utterance.words) {
    const ByteSpan span = utterance.span_of(word);
    writer.add({text.data() + span.begin, span.end - span.begin}, text.size() - span.begin);
  }
  writer.finish();
}

[[gnu::flatten]] void write_pinyin(const Utterance& utterance, std::string& output) {
  write_syllables<false>(utterance, output);
}

[[gnu::flatten]] void write_spoken(const Utterance& utterance, std::string& output) {
  write_syllables<true>(utterance, output);
}

}  // namespace langdu
