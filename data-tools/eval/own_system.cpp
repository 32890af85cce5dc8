#include "data-tools/eval/own_system.h"

#include "core/text/utf8.h"
#include "data-tools/cli/output.h"

namespace langdu::eval {

cli::Engine& OwnSystem::engine() {
  if (!engine_) engine_ = std::make_unique<cli::Engine>(options_);
  return *engine_;
}

corpora::SegmentedCorpus OwnSystem::segment(const corpora::SegmentedCorpus& text,
                                            std::string name) {
  const Progress progress = cli::progress_bar();
  corpora::SegmentedCorpus output{std::move(name), {}};
  for (const corpora::Sentence& sentence : text.sentences) {
    progress.report("segmenting", output.sentences.size(), text.sentences.size());
    const std::string line = to_utf8(sentence.text());
    engine().read(line);
    corpora::Sentence cut{{}, sentence.line};
    std::size_t done = 0;
    // What lies between words, such as a silent mark, is a word of its own.
    const auto take_until = [&](std::size_t end, const char* tag) {
      if (end <= done) return;
      cut.words.push_back({to_utf32(std::string_view(line).substr(done, end - done)), tag});
      done = end;
    };
    for (const langdu_word& word : engine().words()) {
      take_until(word.begin, "x");
      take_until(word.end, word.pos);
    }
    take_until(line.size(), "x");
    output.sentences.push_back(std::move(cut));
  }
  return output;
}

std::string OwnSystem::read(std::u32string_view text, const std::string& format) {
  engine().read(to_utf8(text));
  return std::string(engine().format(format));
}

std::string OwnSystem::reading_of(const corpora::PolyphoneExample& example) {
  const std::size_t offset = to_utf8(example.text.substr(0, example.position)).size();
  const std::string hanzi = to_utf8(example.text[example.position]);
  engine().read(to_utf8(example.text), LANGDU_LAYER_PINYIN);
  // The syllables of an expansion may share its span, as those of "3分" do.
  std::string reading;
  for (const langdu_syllable& syllable : engine().syllables()) {
    if (syllable.begin > offset || syllable.end <= offset) continue;
    if (reading.empty() || hanzi == syllable.hanzi) reading = syllable.pinyin;
  }
  return reading;
}

}  // namespace langdu::eval
