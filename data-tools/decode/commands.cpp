#include "data-tools/decode/commands.h"

#include <fmt/core.h>

#include <memory>
#include <utility>

#include "core/text/fields.h"
#include "core/text/limits.h"
#include "data-tools/cli/output.h"
#include "data-tools/decode/decoder_options.h"
#include "data-tools/decode/scoring.h"
#include "data-tools/decode/training.h"
#include "data-tools/read/input.h"
#include "models/recognition/export.h"
#include "models/recognition/observations.h"

namespace langdu::cli {
namespace {

struct DecodeOptions {
  Input input;
  DecoderOptions decoder;
  std::string model;
  std::string from = "auto";
  std::string phone_models;
  std::string format = "text";
  std::size_t nbest = 0;
  double margin = 8;
  std::string part;
};

// No unit of speech is a number, so a line that begins with two is an arc.
bool looks_like_arc(std::string_view line) {
  const std::vector<std::string_view> fields = split_at_spaces(line);
  const auto is_number = [&](std::size_t index) {
    return fields[index].find_first_not_of("0123456789") == std::string_view::npos;
  };
  return fields.size() >= 3 && is_number(0) && is_number(1) && !is_number(2);
}

// Answers each line or, where the input is lattices, each block of lines.
class Transcriber {
 public:
  Transcriber(recognition::Decoder& decoder, const DecodeOptions& options)
      : decoder_(decoder), options_(options) {}

  void take(std::string_view line) {
    if (decoder_.phone_models()) {
      // `langdu simulate` puts the phones first, and they must not be seen.
      const std::string_view frames = trim(line).substr(trim(line).rfind('\t') + 1);
      answer(decoder_.decode_observations(recognition::parse_observations(frames)));
      return;
    }
    reads_lattices_ = reads_lattices_ || options_.from == "lattice" || looks_like_arc(line);
    if (!reads_lattices_) {
      answer(decoder_.decode(line, units_called(options_.from)));
    } else if (trim(line).empty()) {
      finish();
    } else {
      lattice_.append(line).append("\n");
    }
  }

  void finish() {
    if (lattice_.empty()) return;
    const TextFile file{fmt::format("lattice {}", ++lattice_count_), std::exchange(lattice_, {})};
    answer(decoder_.decode_lattice(file, units_called(options_.from)));
  }

 private:
  void answer(const recognition::Hypotheses& hypotheses) const {
    const std::string_view separator = options_.format == "words" ? " " : "";
    if (options_.format == "lattice") {
      print_line(hypotheses.att_text(options_.margin));
    } else if (options_.nbest == 0) {
      print_line(hypotheses.best(separator));
    } else {
      std::string line;
      for (const auto& [text, cost] : hypotheses.ranked(options_.nbest, separator)) {
        line += fmt::format("{}{:.2f}\t{}", line.empty() ? "" : "\t", cost, text);
      }
      print_line(line);
    }
  }

  recognition::Decoder& decoder_;
  const DecodeOptions& options_;
  bool reads_lattices_ = false;
  std::string lattice_;
  std::size_t lattice_count_ = 0;
};

void run_decoder(const DecodeOptions& options) {
  if (options.nbest > 0 && options.format == "lattice") {
    throw Error(Fault::kArgument, "--nbest and --format lattice exclude each other");
  }
  if (!options.phone_models.empty() && options.from != "auto") {
    throw Error(Fault::kArgument, "with --phone-models the input is observations; drop --from");
  }
  const std::unique_ptr<recognition::Decoder> decoder = options.decoder.open(options.model);
  if (!options.phone_models.empty()) {
    decoder->load_phone_models(read_text_file(options.phone_models));
  }
  if (!options.part.empty()) {
    const recognition::Units units = units_called(options.from).value_or(recognition::Units::kIpa);
    print(recognition::export_part(options.part, *decoder, units));
    return;
  }
  Transcriber transcriber(*decoder, options);
  options.input.for_each_line([&](std::string_view line) { transcriber.take(line); });
  transcriber.finish();
}

}  // namespace

void add_decode_commands(Command root) {
  const auto options = std::make_shared<DecodeOptions>();
  Command decode = root.subcommand("decode", "Turn pinyin, phones or a phone lattice into hanzi");
  options->input.declare(decode);
  decode.option("--from", options->from, "What the input is; a blank line ends each AT&T lattice")
      .one_of({"auto", "pinyin", "phones", "ipa", "lattice"});
  decode
      .option("-f,--format", options->format, "Hanzi, spaced words, or word lattices in AT&T text")
      .one_of({"text", "words", "lattice"});
  decode.option("--nbest", options->nbest, "Print the N best texts with their costs")
      .between(1, kMostAlternatives);
  decode.option("--margin", options->margin, "How many nats above the best a lattice reaches")
      .between(0.01, 1000);
  decode.option("--phone-models", options->phone_models, "Read observations with these models")
      .named("FILE");
  decode.option("--export", options->part, "Print one machine of the cascade in AT&T text instead")
      .one_of(recognition::cascade_parts());
  options->decoder.declare(decode);
  decode.option("--model", options->model, "An image or a SQLite lexicon, in place of the default")
      .named("PATH");
  decode.footer("Example: langdu decode 'ni2 hao3, wo3 xiang3 qu4 bei3 jing1 wanr2'");
  decode.on_run([options] { run_decoder(*options); });

  add_recognition_training(root);
  add_decoding_score(root);
}

}  // namespace langdu::cli
