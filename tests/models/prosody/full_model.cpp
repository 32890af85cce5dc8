#include "tests/models/prosody/full_model.h"

#include "models/engine/reader.h"
#include "models/output/formats.h"
#include "tests/support/shell.h"

namespace langdu::test {

Utterance utterance_of(std::string_view text, Layer layer) {
  static Reader reader(std::make_shared<const Engine>(full_model(), Settings{}));
  reader.read(text, layer);
  return reader.utterance();
}

std::string formatted(const Utterance& utterance, std::string_view format) {
  std::string output;
  format_named(format).write(utterance, output);
  return output;
}

std::vector<std::string> example_sentences(std::size_t step) {
  const TextFile file{
      "examples",
      shell("sed 's/#[1-4]//g' '" + source_path("models/prosody/examples") + "'/*.txt").output};
  const std::vector<Line> lines = lines_of(file);
  std::vector<std::string> sentences;
  for (std::size_t index = 0; index < lines.size(); index += step) {
    sentences.emplace_back(lines[index].text);
  }
  return sentences;
}

}  // namespace langdu::test
