#include <cmath>
#include <optional>

#include "core/learning/word_transducer.h"
#include "core/ngram/model.h"
#include "models/engine/reader.h"
#include "models/readings/weights.h"
#include "models/recognition/observations.h"
#include "tests/fuzz/harness.h"
#include "tests/fuzz/targets.h"
#include "tests/models/recognition/small_world.h"
#include "tests/support/shell.h"

namespace langdu::fuzz {
namespace {

void check_transducer(const TextFile& file) {
  learning::Learned learned;
  if (!accepts([&] { learned = learning::read_learned(file); })) return;
  for (const auto direction : {learning::Direction::kForward, learning::Direction::kInverse}) {
    succeeds([&] {
      learning::WordTransducer transducer(learned, direction);
      const fst::Labels word = transducer.encode("a b a").labels;
      expect(is_utf8(transducer.spell_output(transducer.best(word))), "an output is text");
      for (const learning::Ranked& ranked : transducer.rank(word, 3)) {
        expect(!std::isnan(ranked.probability), "an output has a probability");
      }
    });
  }
}

void check_word_model(const TextFile& file) {
  recognition::WordModel model;
  if (!accepts([&] { model = recognition::read_word_model(file); })) return;
  expect(std::isfinite(ngram::Model(model.grams).cost(fst::Labels{2, 3, 9, 2})),
         "every sentence has a cost");
  succeeds([&] {
    recognition::Decoder decoder(test::small_image(), model, recognition::Accents::kAllowed, {});
    expect(!decoder.decode("ta1 shi4 yi1 sheng1").best().empty(), "syllables become words");
  });
}

void check_phone_models(const TextFile& file) {
  if (!accepts([&] { recognition::read_phone_statistics(file); })) return;
  succeeds([&] {
    static recognition::Decoder decoder = test::small_decoder({});
    decoder.load_phone_models(file);
    decoder.decode_observations(recognition::parse_observations("1 1 2 3 4 5 5 6"));
  });
}

void check_standard(const TextFile& file) {
  static const Image image = Image::open(test::build_path("langdu.image"));
  if (!accepts([&] { const Standard standard(file, image); })) return;
  Settings settings;
  settings.standard = scratch_folder().write(kFileName, file.text);
  Reader reader(std::make_shared<Engine>(image, settings));
  const std::string_view text = "周恩来在展览馆看了3只小老鼠。";
  reader.read(text, Layer::kSpoken);
  std::string words;
  for (const Word& word : reader.utterance().words) {
    words += reader.utterance().text_of(reader.utterance().span_of(word));
  }
  expect(words == text, "any standard cuts the whole text");
}

void check_polyphone_weights(const TextFile& file) {
  const HanziTable hanzi(test::small_image());
  readings::Weights weights;
  if (!accepts([&] { weights = readings::parse_weights(file, hanzi); })) return;
  const std::string text = readings::weights_text(weights, hanzi);
  expect(readings::weights_text(readings::parse_weights({"written", text}, hanzi), hanzi) == text,
         "weights read back as written");
}

}  // namespace

// Each kind of file begins in its own way, so at most one of these goes far.
void fuzz_trained(std::string_view bytes) {
  const TextFile file = file_of(bytes);
  check_transducer(file);
  check_word_model(file);
  check_phone_models(file);
  check_standard(file);
  check_polyphone_weights(file);
  fst::SymbolTable phones;
  accepts([&] { recognition::read_recordings(file, phones); });
}

}  // namespace langdu::fuzz
