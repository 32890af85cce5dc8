#include <fmt/core.h>

#include "capi/boundary.h"

using namespace langdu;
using namespace langdu::capi;

namespace {

Layer layer_of(int layer) {
  switch (layer) {
    case LANGDU_LAYER_WORDS: return Layer::kWords;
    case LANGDU_LAYER_PINYIN: return Layer::kPinyin;
    case LANGDU_LAYER_PROSODY: return Layer::kProsody;
    case LANGDU_LAYER_SPOKEN: return Layer::kSpoken;
    case LANGDU_LAYER_IPA: return Layer::kIpa;
    default: throw Error(Fault::kArgument, fmt::format("there is no layer {}", layer));
  }
}

}  // namespace

langdu_status langdu_reader_create(const langdu_engine* engine, langdu_reader** reader,
                                   langdu_error** error) {
  return guarded(error, [&] {
    required(reader, "reader") = nullptr;
    *reader = new langdu_reader(required(engine, "engine"));
  });
}

void langdu_reader_destroy(langdu_reader* reader) { delete reader; }

langdu_status langdu_reader_set_markup(langdu_reader* reader, const char* markup,
                                       langdu_error** error) {
  return guarded(error, [&] {
    const Syntax syntax = parse_syntax(required_string(markup, "markup"));
    required(reader, "reader").reader.set_syntax(syntax);
    reader->stream = SentenceSplitter(syntax == Syntax::kSsml);
  });
}

langdu_status langdu_reader_read(langdu_reader* reader, const char* text, size_t length,
                                 langdu_layer layer, langdu_error** error) {
  const langdu_status status = guarded(error, [&] {
    update(reader, [&](Reader& cascade) {
      reader->is_tokenized = false;
      cascade.read({length == 0 ? "" : &required(text, "text"), length}, layer_of(layer));
    });
  });
  if (status != LANGDU_OK && reader != nullptr) reader->reader.clear();
  return status;
}

langdu_status langdu_reader_feed(langdu_reader* reader, const char* bytes, size_t length,
                                 langdu_error** error) {
  return guarded(error, [&] {
    required(reader, "reader").stream.feed({length == 0 ? "" : &required(bytes, "bytes"), length});
  });
}

langdu_status langdu_reader_finish(langdu_reader* reader, langdu_error** error) {
  return guarded(error, [&] { required(reader, "reader").stream.finish(); });
}

langdu_status langdu_reader_next(langdu_reader* reader, langdu_layer layer, langdu_text* sentence,
                                 uint64_t* offset, langdu_error** error) {
  SentenceSplitter::Sentence next;
  const langdu_status status = guarded(error, [&] {
    required(sentence, "sentence") = borrowed("");
    layer_of(layer);  // A wrong one must not cost the caller a sentence.
    next = required(reader, "reader").stream.next().value_or(next);
  });
  if (status != LANGDU_OK) return status;
  *sentence = borrowed(next.text);
  if (offset != nullptr) *offset = next.offset;
  return langdu_reader_read(reader, next.text.data(), next.text.size(), layer, error);
}

langdu_status langdu_reader_rank(langdu_reader* reader, langdu_ranking ranking, size_t most,
                                 size_t* count, langdu_error** error) {
  return guarded(error, [&] {
    required(count, "count") = 0;
    update(reader, [&](Reader& cascade) {
      switch (static_cast<int>(ranking)) {
        case LANGDU_RANK_SEGMENTATIONS: *count = cascade.rank_segmentations(most); break;
        case LANGDU_RANK_PRONUNCIATIONS: *count = cascade.rank_pronunciations(most); break;
        default: throw Error(Fault::kArgument, "there is no such ranking");
      }
    });
  });
}

langdu_status langdu_reader_select(langdu_reader* reader, size_t index, double* cost,
                                   langdu_error** error) {
  return guarded(error, [&] {
    update(reader, [&](Reader& cascade) {
      reader->is_tokenized = false;
      const double selected = cascade.select(index);
      if (cost != nullptr) *cost = selected;
    });
  });
}

langdu_status langdu_reader_lattice(langdu_reader* reader, const char* format, langdu_text* output,
                                    langdu_error** error) {
  return guarded(error, [&] {
    required(output, "output") = borrowed("");
    const Reader& cascade = required(reader, "reader").reader;
    reader->output = cascade.lattice().text(required_string(format, "format"), cascade.utterance());
    *output = borrowed(reader->output);
  });
}
