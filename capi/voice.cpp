#include <cstddef>

#include "capi/boundary.h"
#include "capi/records.h"

using namespace langdu;
using namespace langdu::capi;

namespace {

constexpr std::size_t kFirstInputSize =
    offsetof(langdu_voice_input, omitted_count) + sizeof(size_t);
constexpr std::size_t kFirstTokenSize = offsetof(langdu_token, text) + sizeof(langdu_text);

const voices::VoiceInput& last_tokens(const langdu_reader* reader) {
  if (!required(reader, "reader").is_tokenized) {
    throw Error(Fault::kArgument, "call langdu_reader_tokenize first");
  }
  return reader->voice_input;
}

void hand_over_token(std::string_view text, ByteSpan span, langdu_token& token) {
  hand_over(langdu_token{0, span.begin, span.end, borrowed(text)}, kFirstTokenSize, token);
}

}  // namespace

const voices::VoiceInput& langdu::capi::tokenized(langdu_reader& reader) {
  if (!reader.voice) throw Error(Fault::kArgument, "the engine was opened without a voice");
  if (!reader.is_tokenized) {
    update(&reader, [](Reader& cascade) { cascade.analyse(Layer::kSpoken); });
    reader.voice->prepare(reader.reader.utterance(), reader.voice_input);
    reader.is_tokenized = true;
  }
  return reader.voice_input;
}

const char* langdu_voice_name(size_t index) {
  return index < built_in_targets().size() ? built_in_targets()[index].name.data() : nullptr;
}

langdu_status langdu_reader_tokenize(langdu_reader* reader, langdu_voice_input* input,
                                     langdu_error** error) {
  return guarded(error, [&] {
    const voices::VoiceInput& found = tokenized(required(reader, "reader"));
    langdu_voice_input filled{};
    filled.line = borrowed(found.line);
    filled.token_count = found.tokens.size();
    filled.tones = found.tones.data();
    filled.ids = found.ids.data();
    filled.id_count = found.ids.size();
    filled.normalized = borrowed(found.normalized);
    filled.word2ph = found.word2ph.data();
    filled.word2ph_count = found.word2ph.size();
    filled.omitted_count = found.omitted.size();
    hand_over(filled, kFirstInputSize, required(input, "input"));
  });
}

langdu_status langdu_reader_get_token(const langdu_reader* reader, size_t index,
                                      langdu_token* token, langdu_error** error) {
  return guarded(error, [&] {
    const voices::VoiceInput& input = last_tokens(reader);
    check_index(index, input.tokens.size(), "token");
    const voices::Token& found = input.tokens[index];
    hand_over_token(input.text_of(found), found.span, required(token, "token"));
  });
}

langdu_status langdu_reader_get_omitted(const langdu_reader* reader, size_t index,
                                        langdu_token* omitted, langdu_error** error) {
  return guarded(error, [&] {
    const voices::VoiceInput& input = last_tokens(reader);
    check_index(index, input.omitted.size(), "omission");
    const voices::Omission& found = input.omitted[index];
    hand_over_token(found.text, found.span, required(omitted, "omitted"));
  });
}
