#include "models/output/formats.h"

#include <fmt/core.h>

#include <array>

#include "core/error.h"
#include "core/text/utf8.h"
#include "models/output/labels.h"
#include "models/output/notation.h"
#include "models/output/running_text.h"
#include "models/output/spelling.h"
#include "models/output/triphones.h"

namespace langdu {
namespace {

// Spaces between words become one, so that English stays legible.
void keep_space(const Utterance& utterance, const Word& word, std::size_t start,
                std::string& output) {
  if (word.characters.empty() || word.characters.begin == 0) return;
  const Character& before = utterance.characters[word.characters.begin - 1];
  const bool follows_space = before.kind == Kind::kSpace && (before.span.begin != before.span.end ||
                                                             word.source == Source::kLatin);
  if (follows_space && output.size() != start && output.back() != ' ') output += ' ';
}

void append_break(Break level, std::string& output) {
  if (level == Break::kNone) return;
  output += '#';
  output += static_cast<char>('0' + static_cast<int>(level));
}

void write_normalized(const Utterance& utterance, std::string& output) {
  const std::size_t start = output.size();
  for (const Word& word : utterance.words) {
    keep_space(utterance, word, start, output);
    append_normalized(utterance, word, output);
  }
}

void write_prosody(const Utterance& utterance, std::string& output) {
  const std::size_t start = output.size();
  for (const Word& word : utterance.words) {
    keep_space(utterance, word, start, output);
    utterance.for_each_part(
        word,
        [&](std::uint32_t index) {
          append_utf8(output, utterance.syllables[index].code);
          append_break(utterance.syllables[index].break_inside, output);
        },
        [&](const Literal& literal) { output += utterance.string(literal.text); });
    append_break(word.break_after, output);
  }
}

template <void (*kAppendSyllable)(const Syllable&, std::string&)>
void write_tokens(const Utterance& utterance, std::string& output) {
  const std::size_t start = output.size();
  for (const Word& word : utterance.words) {
    append_tokens(utterance, word, start, output, kAppendSyllable);
  }
}

template <Notation kNotation>
void append_listed(const Syllable& syllable, std::string& output) {
  kNotation(syllable.pinyin, false, output);
}

template <Notation kNotation>
void append_heard(const Syllable& syllable, std::string& output) {
  if (syllable.spoken) kNotation(syllable.spoken, syllable.rhotic, output);
}

void write_ipa(const Utterance& utterance, std::string& output) {
  const std::size_t start = output.size();
  for (const Word& word : utterance.words) {
    append_tokens(utterance, word, start, output, [&](const Syllable& syllable, std::string& text) {
      text += utterance.string(syllable.ipa);
    });
  }
}

constexpr std::array kFormats = {
    Format{"table", Layer::kSpoken, write_table},
    Format{"words", Layer::kWords, write_words},
    Format{"normalized", Layer::kPinyin, write_normalized},
    Format{"pinyin", Layer::kPinyin, write_pinyin},
    Format{"spoken", Layer::kSpoken, write_spoken},
    Format{"prosody", Layer::kProsody, write_prosody},
    Format{"phones", Layer::kSpoken, write_tokens<append_phones>},
    Format{"triphones", Layer::kSpoken, write_triphones},
    Format{"ipa", Layer::kIpa, write_ipa},
    Format{"json", Layer::kIpa, write_json},
    Format{"tone-marks", Layer::kPinyin, write_tokens<append_listed<append_tone_marks>>},
    Format{"zhuyin", Layer::kPinyin, write_tokens<append_listed<append_zhuyin>>},
    Format{"spoken-tone-marks", Layer::kSpoken, write_tokens<append_heard<append_tone_marks>>},
    Format{"spoken-zhuyin", Layer::kSpoken, write_tokens<append_heard<append_zhuyin>>},
    Format{"hts", Layer::kSpoken, write_labels},
};

}  // namespace

std::span<const Format> formats() { return kFormats; }

const Format& format_named(std::string_view name) {
  for (const Format& format : kFormats) {
    if (format.name == name) return format;
  }
  std::string known;
  for (const Format& format : kFormats) known += fmt::format(" {}", format.name);
  throw Error(Fault::kArgument, fmt::format("there is no format {}; there are:{}", name, known));
}

}  // namespace langdu
