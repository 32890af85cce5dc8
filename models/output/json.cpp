#include <utility>

#include "core/text/utf8.h"
#include "models/output/formats.h"
#include "models/output/json_library.h"
#include "models/output/spelling.h"

namespace langdu {
namespace {

// Appends JSON as it is told. The library only spells the scalars, since its trees allocate as they
// are destroyed, and would end the process when memory has run out.
class JsonWriter {
 public:
  explicit JsonWriter(std::string& output) : output_(output) {}

  template <class Scalar>
  void value(const Scalar& scalar) {
    put(nlohmann::json(scalar).dump());
    needs_comma_ = true;
  }

  template <class Scalar>
  void field(std::string_view name, const Scalar& scalar) {
    key(name);
    value(scalar);
  }

  void span(ByteSpan bytes) {
    field("begin", bytes.begin);
    field("end", bytes.end);
  }

  void open_object() { put("{"); }
  void close_object() { close('}'); }

  void open_array(std::string_view name) {
    key(name);
    put("[");
  }
  void close_array() { close(']'); }

 private:
  void put(std::string_view text) {
    if (std::exchange(needs_comma_, false)) output_ += ',';
    output_ += text;
  }

  void key(std::string_view name) {
    put("\"");
    output_.append(name).append("\":");
  }

  void close(char bracket) {
    output_ += bracket;
    needs_comma_ = true;
  }

  std::string& output_;
  bool needs_comma_ = false;
};

std::string spelled(const Syllable& syllable, void (*append)(const Syllable&, std::string&)) {
  std::string text;
  append(syllable, text);
  return text;
}

void put_json_syllable(const Utterance& utterance, const Syllable& syllable, JsonWriter& json) {
  json.open_object();
  json.field("hanzi", to_utf8(syllable.code));
  json.span(syllable.span);
  json.field("pinyin", spelled(syllable, append_pinyin));
  json.field("spoken", spelled(syllable, append_spoken));
  json.field("phones", spelled(syllable, append_phones));
  json.field("ipa", utterance.string(syllable.ipa));
  if (syllable.break_inside != Break::kNone) {
    json.field("break", static_cast<int>(syllable.break_inside));
  }
  json.close_object();
}

void put_json_morphemes(const Utterance& utterance, const Word& word, JsonWriter& json) {
  json.open_array("morphemes");
  std::string open;
  const auto close = [&] {
    if (!open.empty()) json.value(std::exchange(open, {}));
  };
  utterance.for_each_part(
      word,
      [&](std::uint32_t index) {
        append_utf8(open, utterance.syllables[index].code);
        if (utterance.syllables[index].seam != Seam::kNone) close();
      },
      [&](const Literal& literal) {
        close();
        open = utterance.string(literal.text);
        close();
      });
  json.close_array();
}

void put_json_english(const Utterance& utterance, const Word& word, JsonWriter& json) {
  bool is_open = false;
  for (const Literal& literal : utterance.literals_of(word)) {
    if (literal.phones.empty()) continue;
    if (!std::exchange(is_open, true)) json.open_array("english");
    json.open_object();
    json.field("text", utterance.string(literal.text));
    json.span(literal.span);
    json.field("phones", utterance.string(literal.phones));
    json.close_object();
  }
  if (is_open) json.close_array();
}

void put_json_word(const Utterance& utterance, const Word& word, JsonWriter& json) {
  const ByteSpan span = utterance.span_of(word);
  std::string normalized;
  append_normalized(utterance, word, normalized);
  json.open_object();
  json.field("text", utterance.text_of(span));
  json.span(span);
  json.field("normalized", normalized);
  json.field("pos", name_of(word.tag));
  json.field("source", name_of(word.source));
  json.field("cost", word.cost / kCostsPerNat);
  json.field("break", static_cast<int>(word.break_after));
  if (word.pause != 0) json.field("pause_ms", word.pause);
  put_json_morphemes(utterance, word, json);
  json.open_array("syllables");
  for (const Syllable& syllable : utterance.syllables_of(word)) {
    put_json_syllable(utterance, syllable, json);
  }
  json.close_array();
  put_json_english(utterance, word, json);
  json.close_object();
}

void put_json_marks(const Utterance& utterance, JsonWriter& json) {
  json.open_array("marks");
  for (const Mark& mark : utterance.marks) {
    json.open_object();
    json.field("name", mark.name);
    json.field("offset", mark.offset);
    json.field("word", word_after(utterance, mark));
    json.close_object();
  }
  json.close_array();
}

}  // namespace

void write_json(const Utterance& utterance, std::string& output) {
  std::string normalized;
  format_named("normalized").write(utterance, normalized);
  JsonWriter json(output);
  json.open_object();
  json.field("text", utterance.text);
  json.field("normalized", normalized);
  json.field("cost", static_cast<double>(utterance.cost) / kCostsPerNat);
  if (utterance.leading_pause != 0) json.field("leading_pause_ms", utterance.leading_pause);
  if (!utterance.marks.empty()) put_json_marks(utterance, json);
  json.open_array("words");
  for (const Word& word : utterance.words) put_json_word(utterance, word, json);
  json.close_array();
  json.close_object();
}

}  // namespace langdu
