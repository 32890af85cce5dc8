#include "data-tools/decode/decoder_options.h"

#include "models/engine/model.h"

namespace langdu::cli {
namespace {

recognition::WordModel word_model_at(const std::string& path) {
  if (path.empty()) return recognition::built_in_word_model();
  if (path == "none") return {};
  return recognition::read_word_model(read_text_file(path));
}

}  // namespace

void DecoderOptions::declare(Command command) {
  command
      .option("--word-model", word_model,
              "From 'langdu train word-model', or none for the dictionary's costs alone")
      .named("FILE");
  command.flag("--strict", strict, "Allow sandhi, neutral tone and erhua, but no accent or slip");
  command.flag("--staged", staged, "Search one stage at a time, not the whole cascade at once");
  command.option("--beam", beam, "Drop what costs this many nats more than the best; 0 drops none")
      .between(0, 1000);
  command.option("--beam-states", beam_states, "Keep at most this many at each step; 0 keeps all");
}

std::unique_ptr<recognition::Decoder> DecoderOptions::open(const std::string& model) const {
  recognition::Search search{staged ? recognition::Order::kStaged : recognition::Order::kIntegrated,
                             fst::Beam()};
  if (beam > 0) search.beam.cost = beam;
  if (beam_states > 0) search.beam.states = beam_states;
  return std::make_unique<recognition::Decoder>(
      open_model(model), word_model_at(word_model),
      strict ? recognition::Accents::kRefused : recognition::Accents::kAllowed, search);
}

std::optional<recognition::Units> units_called(const std::string& name) {
  if (name == "pinyin") return recognition::Units::kPinyin;
  if (name == "phones") return recognition::Units::kPhones;
  if (name == "ipa") return recognition::Units::kIpa;
  return std::nullopt;
}

}  // namespace langdu::cli
