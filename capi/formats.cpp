#include "models/output/formats.h"

#include <array>

#include "capi/boundary.h"
#include "core/text/utf8.h"
#include "models/output/notation.h"

using namespace langdu;
using namespace langdu::capi;

namespace {

constexpr std::array kVoiceFormats = {"tokens", "ids"};

void write_analysis(const Format& format, langdu_reader& reader) {
  update(&reader, [&](Reader& cascade) { cascade.analyse(format.needs); });
  format.write(reader.reader.utterance(), reader.output);
  if (format.name == "json" && reader.voice) {
    reader.output.pop_back();
    reader.output += R"(,"voice":)";
    write_json(tokenized(reader), reader.voice->has_vocabulary(), reader.output);
    reader.output += '}';
  }
}

void write_format(std::string_view name, langdu_reader& reader) {
  if (name == "tokens") {
    reader.output = tokenized(reader).line;
  } else if (name != "ids") {
    write_analysis(format_named(name), reader);
  } else if (reader.voice && reader.voice->has_vocabulary()) {
    write_ids(tokenized(reader), reader.output);
  } else {
    throw Error(Fault::kArgument, "the format ids needs a voice and its vocabulary");
  }
}

}  // namespace

const char* langdu_format_name(size_t index) {
  if (index < formats().size()) return formats()[index].name.data();
  index -= formats().size();
  return index < kVoiceFormats.size() ? kVoiceFormats.at(index) : nullptr;
}

langdu_status langdu_reader_format(langdu_reader* reader, const char* format, langdu_text* output,
                                   langdu_error** error) {
  return guarded(error, [&] {
    required(output, "output") = borrowed("");
    const std::string_view name = required_string(format, "format");
    required(reader, "reader").output.clear();
    write_format(name, *reader);
    *output = borrowed(reader->output);
  });
}

langdu_status langdu_reader_hanzi_readings(langdu_reader* reader, const char* hanzi, size_t length,
                                           langdu_text* readings, langdu_error** error) {
  return guarded(error, [&] {
    required(readings, "readings") = borrowed("");
    const HanziTable& table = required(reader, "reader").reader.engine().hanzi;
    const std::u32string codes = to_utf32({length == 0 ? "" : &required(hanzi, "hanzi"), length});
    const HanziId id = codes.size() == 1 ? table.find(codes[0]).own : kNoHanzi;
    if (id == kNoHanzi) return;
    reader->output = reading_text({table.readings(id).begin(), table.readings(id).end()});
    *readings = borrowed(reader->output);
  });
}

langdu_status langdu_syllable_spell(const char* syllable, const char* notation, char* spelled,
                                    langdu_error** error) {
  return guarded(error, [&] {
    const std::string text = respell_syllable(required_string(syllable, "syllable"),
                                              required_string(notation, "notation"));
    const std::size_t length = text.copy(&required(spelled, "spelled"), LANGDU_SPELLING_SIZE - 1);
    spelled[length] = '\0';
  });
}
