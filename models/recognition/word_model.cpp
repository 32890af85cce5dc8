#include "models/recognition/word_model.h"

#include <fmt/core.h>

#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/recognition/file_header.h"
#include "models/stage/fields.h"

namespace langdu::recognition {
namespace {

constexpr FileHeader kWordModelHeader{"word-model", 1};
constexpr std::size_t kStepsPerNat = 10;

// A word, then a tab, a reading, a tab and a count for each of its readings.
WordModel::Word read_word(const Line& line) {
  const std::vector<std::string_view> fields = split(line.text, '\t');
  if (fields.size() % 2 == 0 || fields[0].empty()) {
    throw Error(line.place, "expected a word, and a count after each of its readings");
  }
  WordModel::Word word{std::string(fields[0]), {}};
  for (std::size_t i = 1; i < fields.size(); i += 2) {
    word.readings.push_back({reading_at(fields[i], to_utf32(word.text).size(), line.place),
                             static_cast<std::size_t>(count_at(fields[i + 1], line.place))});
  }
  return word;
}

}  // namespace

std::string to_text(const WordModel& model) {
  std::string text = kWordModelHeader.text(model.words.size());
  for (const WordModel::Word& word : model.words) {
    text += word.text;
    for (const WordModel::Reading& reading : word.readings) {
      text += fmt::format("\t{}\t{}", reading_text(reading.syllables), reading.count);
    }
    text += '\n';
  }
  return text + ngram::to_text(model.grams, kStepsPerNat);
}

WordModel read_word_model(const TextFile& file) {
  const std::vector<Line> all = lines_of(file);
  std::span<const Line> lines = all;
  WordModel model;
  for (const Line& line : kWordModelHeader.take_rows(lines, file)) {
    model.words.push_back(read_word(line));
  }
  model.grams = ngram::take_table(lines, {file.name});
  return model;
}

}  // namespace langdu::recognition
