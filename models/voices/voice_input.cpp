#include "models/voices/voice_input.h"

#include "models/output/json_library.h"
#include "models/output/spelling.h"

namespace langdu::voices {
namespace {

// Item by item, as a tree of the whole would take many times the memory of a long text.
template <class Items, class Write>
void append_field(std::string_view name, const Items& items, std::string& output, Write write) {
  output.append(",\"").append(name).append("\":[");
  for (const auto& item : items) {
    if (&item != items.data()) output += ',';
    output += write(item);
  }
  output += ']';
}

std::string json_string(std::string_view text) { return nlohmann::json(text).dump(); }

}  // namespace

void VoiceInput::clear() {
  line.clear();
  tokens.clear();
  tones.clear();
  ids.clear();
  normalized.clear();
  word2ph.clear();
  omitted.clear();
}

void write_ids(const VoiceInput& input, std::string& output) {
  const std::size_t start = output.size();
  for (const TokenId id : input.ids) {
    separate(output, start);
    output += std::to_string(id);
  }
}

void write_json(const VoiceInput& input, bool with_ids, std::string& output) {
  const auto number = [](std::int64_t value) { return std::to_string(value); };
  output += R"({"line":)" + json_string(input.line);
  append_field("tokens", input.tokens, output,
               [&](const Token& token) { return json_string(input.text_of(token)); });
  append_field("spans", input.tokens, output, [&](const Token& token) {
    return '[' + number(token.span.begin) + ',' + number(token.span.end) + ']';
  });
  append_field("tones", input.tones, output, number);
  if (with_ids) append_field("ids", input.ids, output, number);
  output += R"(,"normalized":)" + json_string(input.normalized);
  append_field("word2ph", input.word2ph, output, number);
  append_field("omitted", input.omitted, output, [&](const Omission& omission) {
    return R"({"text":)" + json_string(omission.text) + R"(,"begin":)" +
           number(omission.span.begin) + R"(,"end":)" + number(omission.span.end) + '}';
  });
  output += '}';
}

}  // namespace langdu::voices
