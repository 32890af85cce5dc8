#include "data-tools/corpora/cpp.h"

#include <fmt/core.h>

#include "core/text/fields.h"
#include "core/text/table.h"
#include "core/text/utf8.h"

namespace langdu::corpora {
namespace {

constexpr char32_t kPolyphoneMark = U'▁';
constexpr std::string_view kSentenceSuffix = ".sent";

PolyphoneExample parse_example(const Line& sentence, const Line& label) {
  std::u32string text = to_utf32(trim(sentence.text));
  const std::size_t position = text.find(kPolyphoneMark);
  if (position == std::u32string::npos || text.rfind(kPolyphoneMark) != position + 2 ||
      text[position + 1] == kPolyphoneMark) {
    throw Error(sentence.place, "expected one character between two ▁ marks");
  }
  std::erase(text, kPolyphoneMark);
  // CPP writes the erhua suffix as r5.
  const std::string_view spelling = trim(label.text);
  const std::optional<Pinyin> reading = Pinyin::parse(spelling == "r5" ? "er5" : spelling);
  if (!reading) throw Error(label.place, fmt::format("\"{}\" is not a syllable", spelling));
  return {std::move(text), position, *reading, sentence.place.line};
}

std::vector<Line> filled_lines(const TextFile& file) {
  std::vector<Line> lines = lines_of(file);
  std::erase_if(lines, [](const Line& line) { return trim(line.text).empty(); });
  return lines;
}

}  // namespace

PolyphoneCorpus read_cpp(const std::string& path, const Decoding& decoding) {
  const TextFile file = read_text_file(path, decoding);
  PolyphoneCorpus corpus{file.name, {}};
  if (!path.ends_with(kSentenceSuffix)) {
    const Table table(file,
                      {.columns = {{{"sentence", "text"}}, {{"reading", "pinyin", "label"}}}});
    for (const Row& row : table.rows()) {
      corpus.examples.push_back(
          parse_example({row.fields[0], row.place}, {row.fields[1], row.place}));
    }
    return corpus;
  }
  const std::string stem = path.substr(0, path.size() - kSentenceSuffix.size());
  const TextFile label_file = read_text_file(stem + ".lb", decoding);
  const std::vector<Line> sentences = filled_lines(file);
  const std::vector<Line> labels = filled_lines(label_file);
  if (labels.size() != sentences.size()) {
    throw Error({label_file.name}, fmt::format("has {} readings for the {} sentences of {}",
                                               labels.size(), sentences.size(), file.name));
  }
  for (std::size_t i = 0; i < sentences.size(); ++i) {
    corpus.examples.push_back(parse_example(sentences[i], labels[i]));
  }
  return corpus;
}

}  // namespace langdu::corpora
