#include "core/text/utf8.h"
#include "models/output/formats.h"
#include "models/output/json_library.h"
#include "models/output/spelling.h"

namespace langdu {
namespace {

using Json = nlohmann::ordered_json;

std::string spelled(const Syllable& syllable, void (*append)(const Syllable&, std::string&)) {
  std::string text;
  append(syllable, text);
  return text;
}

void put_span(ByteSpan span, Json& object) {
  object["begin"] = span.begin;
  object["end"] = span.end;
}

Json syllable_json(const Utterance& utterance, const Syllable& syllable) {
  Json object;
  object["hanzi"] = to_utf8(syllable.code);
  put_span(syllable.span, object);
  object["pinyin"] = spelled(syllable, append_pinyin);
  object["spoken"] = spelled(syllable, append_spoken);
  object["phones"] = spelled(syllable, append_phones);
  object["ipa"] = std::string(utterance.string(syllable.ipa));
  if (syllable.break_inside != Break::kNone) {
    object["break"] = static_cast<int>(syllable.break_inside);
  }
  return object;
}

Json morphemes_json(const Utterance& utterance, const Word& word) {
  Json morphemes = Json::array();
  std::string open;
  const auto close = [&] {
    if (!open.empty()) morphemes.push_back(std::exchange(open, {}));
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
  return morphemes;
}

Json word_json(const Utterance& utterance, const Word& word) {
  const ByteSpan span = utterance.span_of(word);
  std::string normalized;
  append_normalized(utterance, word, normalized);
  Json object;
  object["text"] = std::string(utterance.text_of(span));
  put_span(span, object);
  object["normalized"] = normalized;
  object["pos"] = std::string(name_of(word.tag));
  object["source"] = std::string(name_of(word.source));
  object["cost"] = word.cost / kCostsPerNat;
  object["break"] = static_cast<int>(word.break_after);
  if (word.pause != 0) object["pause_ms"] = word.pause;
  object["morphemes"] = morphemes_json(utterance, word);
  Json& syllables = object["syllables"] = Json::array();
  for (const Syllable& syllable : utterance.syllables_of(word)) {
    syllables.push_back(syllable_json(utterance, syllable));
  }
  for (const Literal& literal : utterance.literals_of(word)) {
    if (literal.phones.empty()) continue;
    Json english;
    english["text"] = std::string(utterance.string(literal.text));
    put_span(literal.span, english);
    english["phones"] = std::string(utterance.string(literal.phones));
    object["english"].push_back(std::move(english));
  }
  return object;
}

Json marks_json(const Utterance& utterance) {
  Json marks = Json::array();
  for (const Mark& mark : utterance.marks) {
    marks.push_back(
        {{"name", mark.name}, {"offset", mark.offset}, {"word", word_after(utterance, mark)}});
  }
  return marks;
}

}  // namespace

void write_json(const Utterance& utterance, std::string& output) {
  std::string normalized;
  format_named("normalized").write(utterance, normalized);
  // Word by word, as a tree of the whole would take a hundred times the memory of a long text.
  output += R"({"text":)" + Json(utterance.text).dump();
  output += R"(,"normalized":)" + Json(normalized).dump();
  output += R"(,"cost":)" + Json(static_cast<double>(utterance.cost) / kCostsPerNat).dump();
  if (utterance.leading_pause != 0) {
    output += R"(,"leading_pause_ms":)" + std::to_string(utterance.leading_pause);
  }
  if (!utterance.marks.empty()) output += R"(,"marks":)" + marks_json(utterance).dump();
  output += R"(,"words":[)";
  for (const Word& word : utterance.words) {
    if (&word != utterance.words.data()) output += ',';
    output += word_json(utterance, word).dump();
  }
  output += "]}";
}

}  // namespace langdu
