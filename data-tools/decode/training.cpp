#include "data-tools/decode/training.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "core/fst/best_path.h"
#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "data-tools/cli/output.h"
#include "data-tools/decode/decoder_options.h"
#include "data-tools/read/input.h"
#include "models/engine/model.h"
#include "models/recognition/phone_training.h"
#include "models/recognition/phrases.h"
#include "models/recognition/simulated_speaker.h"
#include "models/recognition/word_training.h"

namespace langdu::cli {
namespace {

struct WordModelOptions {
  std::vector<std::string> files;
  std::vector<std::string> left_out;
  std::string output;
  Decoding decoding;
  Settings settings;
  recognition::WordTraining training;
};

// In a table, such as transcripts or a bitext, the text is the field with the most hanzi.
std::string_view chinese_field(std::string_view line) {
  return std::ranges::max(split(line, '\t'), {}, [](std::string_view field) {
    return std::ranges::count_if(to_utf32(field), is_ideograph);
  });
}

void learn_words(const WordModelOptions& options) {
  recognition::WordTrainer trainer(
      std::make_shared<const langdu::Engine>(open_model(options.settings.model), options.settings));
  const auto for_each_text = [&](const std::vector<std::string>& paths, auto take) {
    for (const std::string& path : paths) {
      const TextFile file = read_text_file(path, options.decoding);
      const std::vector<Line> lines = lines_of(file);
      const Progress progress = progress_bar();
      for (const Line& line : lines) {
        progress.report(file.name, line.place.line, lines.size());
        (trainer.*take)(chinese_field(line.text));
      }
    }
  };
  for_each_text(options.left_out, &recognition::WordTrainer::leave_out);
  for_each_text(options.files, &recognition::WordTrainer::add);
  if (trainer.phrase_count() == 0)
    throw Error(Place{options.files[0]}, "has no Chinese to learn from");
  const recognition::WordModel model = trainer.train(options.training, progress_bar());
  write_output(options.output, to_text(model));
  note(fmt::format("{} phrases ({} left out) gave {} words and {} n-grams", trainer.phrase_count(),
                   trainer.left_out_count(), model.words.size(), model.grams.size() - 1));
}

void add_word_model_command(Command train) {
  const auto options = std::make_shared<WordModelOptions>();
  Command command = train.subcommand("word-model", "Learn the n-gram model for 'langdu decode'");
  command.option("files", options->files, "Plain Chinese text, or tables with a column of it")
      .named("FILE")
      .required();
  command.option("-o,--output", options->output, "The model to write").named("FILE").required();
  command.option("--order", options->training.order, "The longest n-grams").between(1, 6);
  command.option("--least-count", options->training.least_count,
                 "Leave rarer words to the dictionary");
  command.option("--pruning", options->training.pruning, "Drop n-grams that gain fewer nats")
      .between(0, 1000);
  command.option("--leave-out", options->left_out, "Ignore the sentences that this file has too")
      .named("FILE");
  command.option("--user-lexicon", options->settings.user_lexicons, "Your own words and readings")
      .named("FILE");
  command.option("--model", options->settings.model, "The image or lexicon that reads the text")
      .named("PATH");
  command.option("--encoding", options->decoding.encoding, "If not to be detected").named("NAME");
  command.on_run([options] { learn_words(*options); });
}

struct PhoneModelOptions {
  std::string file;
  std::string output;
  bool ignores_context = false;
  recognition::PhoneTraining training;
};

void learn_phones(PhoneModelOptions options) {
  fst::SymbolTable phones;
  const std::vector<recognition::Recording> recordings =
      recognition::read_recordings(read_text_file(options.file), phones);
  options.training.uses_context = !options.ignores_context;
  const recognition::PhoneStatistics statistics =
      recognition::train_phone_models(recordings, phones, options.training, progress_bar());
  write_output(options.output, to_text(statistics));
  note(fmt::format("{} recordings gave {} states of {} phones", recordings.size(),
                   statistics.tallies.size(), phones.size() - 1));
}

void add_phone_models_command(Command train) {
  const auto options = std::make_shared<PhoneModelOptions>();
  Command command = train.subcommand("phone-models", "Learn triphone models for 'langdu decode'");
  command.option("recordings", options->file, "Rows of phones, a tab, and quantized frames")
      .named("FILE")
      .required();
  command.option("-o,--output", options->output, "The models to write").named("FILE").required();
  command.option("--passes", options->training.passes, "How often to align").between(1, 100);
  command.flag("--no-context", options->ignores_context,
               "One model a phone, whatever is beside it");
  command.on_run([options] { learn_phones(*options); });
}

struct SimulateOptions {
  Input input;
  std::string units = "ipa";
  double noise = 0.3;
  std::size_t seed = 1;
};

// Where the pinyin may be read in several ways, any one of the likeliest.
std::vector<recognition::SpokenSyllable> syllables_said(std::string_view line,
                                                        recognition::Notation& pinyin) {
  std::vector<recognition::SpokenSyllable> syllables;
  for (const recognition::Stretch& stretch : recognition::split_at_punctuation(line)) {
    if (!stretch.is_speech) continue;
    const fst::Path path = fst::best_path(pinyin.read(stretch.text)).value();
    for (const fst::Label unit : path.output) {
      syllables.push_back(recognition::parse_spoken(pinyin.units().name(unit)).front());
    }
  }
  return syllables;
}

void simulate_speech(const SimulateOptions& options) {
  const std::unique_ptr<recognition::Notation> pinyin = recognition::pinyin_notation();
  const std::unique_ptr<recognition::Notation> notation =
      recognition::notation_for(units_called(options.units).value());
  recognition::SimulatedSpeaker speaker(options.noise, options.seed);
  options.input.for_each_line([&](std::string_view line) {
    const fst::Labels phones = notation->pronounce(syllables_said(line, *pinyin));
    print_line(notation->units().text(phones) + '\t' +
               recognition::observations_text(speaker.say(phones, notation->units())));
  });
}

void add_simulate_command(Command root) {
  const auto options = std::make_shared<SimulateOptions>();
  Command command =
      root.subcommand("simulate", "Make up observations of pinyin, in place of audio");
  options->input.declare(command);
  command.option("--units", options->units, "Narrow allophones, or initials and finals")
      .one_of({"ipa", "phones"});
  command.option("--noise", options->noise, "Its standard deviation, in cells").between(0, 10);
  command.option("--seed", options->seed, "For the durations and the noise");
  command.footer("Example: langdu read -f spoken 你好 | langdu simulate");
  command.on_run([options] { simulate_speech(*options); });
}

}  // namespace

void add_recognition_training(Command root) {
  add_word_model_command(root.subcommand("train"));
  add_phone_models_command(root.subcommand("train"));
  add_simulate_command(root);
}

}  // namespace langdu::cli
