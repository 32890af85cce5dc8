#include "models/voices/voice.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/text/ascii.h"
#include "core/text/fields.h"
#include "models/markup/markup.h"
#include "models/voices/tokenizer.h"

namespace langdu::voices {
namespace {

void append_ids(std::span<const TokenId> more, std::vector<TokenId>& ids) {
  ids.insert(ids.end(), more.begin(), more.end());
}

std::vector<TokenId> framing_ids(const Pattern& pattern, const Vocabulary& vocabulary) {
  std::vector<TokenId> ids;
  for (const std::string_view written : split_at_spaces(pattern.text())) {
    std::string token(written);
    std::ranges::replace(token, Pattern::kSpace, ' ');
    const std::string_view digits = written.substr(1);
    if (token[0] == '=' && !digits.empty() && std::ranges::all_of(digits, is_ascii_digit)) {
      ids.push_back(parse_integer(digits, {"the voice's target"}));
    } else if (vocabulary.ids_of(token).empty()) {
      throw Error({vocabulary.name()},
                  fmt::format("the token \"{}\" is missing, which this voice's ids always have; "
                              "is the vocabulary another engine's?",
                              token));
    } else {
      append_ids(vocabulary.ids_of(token), ids);
    }
  }
  return ids;
}

[[noreturn]] void throw_missing_token(const Utterance& utterance, std::string_view token,
                                      ByteSpan span, const Vocabulary& vocabulary) {
  const std::string_view written = utterance.text_of(span);
  throw_markup_error(
      utterance.text, span.begin,
      fmt::format("the token \"{}\"{}{} is not in {}", token, written.empty() ? "" : " for ",
                  written.substr(0, written.find('\n')), vocabulary.name()));
}

}  // namespace

Voice::Voice(Target target, std::optional<Vocabulary> vocabulary)
    : target_(std::move(target)), vocabulary_(std::move(vocabulary)) {
  if (!vocabulary_) return;
  begin_ids_ = framing_ids(target_.ids_begin, *vocabulary_);
  pad_ids_ = framing_ids(target_.ids_pad, *vocabulary_);
  end_ids_ = framing_ids(target_.ids_end, *vocabulary_);
}

Voice Voice::open(const std::string& target, const std::string& vocabulary) {
  Target loaded = load_target(target);
  if (vocabulary.empty()) return {std::move(loaded), std::nullopt};
  return {std::move(loaded), Vocabulary(read_text_file(vocabulary))};
}

void Voice::prepare(const Utterance& utterance, VoiceInput& input) const {
  tokenize(utterance, target_, vocabulary_ ? &*vocabulary_ : nullptr, input);
  if (vocabulary_ && !input.tokens.empty()) add_ids(utterance, *vocabulary_, input);
}

void Voice::add_ids(const Utterance& utterance, const Vocabulary& vocabulary,
                    VoiceInput& input) const {
  append_ids(begin_ids_, input.ids);
  for (const Token& token : input.tokens) {
    const std::span<const TokenId> ids = vocabulary.ids_of(input.text_of(token));
    if (ids.empty()) throw_missing_token(utterance, input.text_of(token), token.span, vocabulary);
    append_ids(ids, input.ids);
    if (token.ends_group) append_ids(pad_ids_, input.ids);
  }
  append_ids(end_ids_, input.ids);
}

}  // namespace langdu::voices
