#include "data-tools/read/commands.h"

#include <fmt/core.h>

#include <memory>

#include "data-tools/cli/output.h"
#include "data-tools/engine/engine.h"
#include "data-tools/read/marked_input.h"

namespace langdu::cli {
namespace {

struct ReadOptions {
  MarkedInput input;
  EngineOptions engine;
  std::string format = "table";
  std::size_t segmentations = 0;
  std::size_t pronunciations = 0;
};

Engine open_for(const ReadOptions& options) {
  EngineOptions chosen = options.engine;
  chosen.encoding = options.input.input.decoding.encoding;
  return Engine(chosen);
}

// Alternatives share one line: costs and results between tabs or, in JSON, a field of the best.
std::string ranked(Engine& engine, const ReadOptions& options) {
  const bool of_words = options.segmentations > 0;
  std::size_t count = 0;
  call(langdu_reader_rank, engine.reader(),
       of_words ? LANGDU_RANK_SEGMENTATIONS : LANGDU_RANK_PRONUNCIATIONS,
       of_words ? options.segmentations : options.pronunciations, &count);
  std::string line;
  for (std::size_t index = 0; index < count; ++index) {
    double cost = 0;
    call(langdu_reader_select, engine.reader(), index, &cost);
    const std::string_view result = engine.format(options.format);
    if (options.format == "table") {
      line += fmt::format("{}cost {:.2f}\n{}", index == 0 ? "" : "\n\n", cost, result);
    } else if (options.format != "json") {
      line += fmt::format("{}{:.2f}\t{}", index == 0 ? "" : "\t", cost, result);
    } else {
      if (index == 0) {
        line = fmt::format("{},\"{}\":[", result.substr(0, result.size() - 1),
                           of_words ? "nbest" : "variants");
      }
      line += fmt::format("{{\"cost\":{:.2f},\"analysis\":{}}}{}", cost, result,
                          index + 1 < count ? "," : "]}");
    }
  }
  return line;
}

void read_text(const ReadOptions& options) {
  if (options.segmentations > 0 && options.pronunciations > 0) {
    throw Error(Fault::kArgument, "--nbest and --variants exclude each other");
  }
  Engine engine = open_for(options);
  bool is_first = true;
  options.input.read_each(engine, [&] {
    if (options.format == "table") {
      if (langdu_reader_word_count(engine.reader()) == 0) return;
      if (!std::exchange(is_first, false)) print_line("");
    }
    if (options.segmentations > 0 || options.pronunciations > 0) {
      print_line(ranked(engine, options));
    } else {
      print_line(engine.format(options.format));
    }
  });
}

void print_lattices(const ReadOptions& options) {
  Engine engine = open_for(options);
  bool is_first = true;
  options.input.read_each(engine, [&] {
    langdu_text lattice{};
    call(langdu_reader_lattice, engine.reader(), options.format.c_str(), &lattice);
    if (!std::exchange(is_first, false)) print_line("");
    print(view(lattice));
  });
}

}  // namespace

void add_read_commands(Command root) {
  constexpr double kMostAlternatives = 1000;
  const auto reading = std::make_shared<ReadOptions>();
  Command read = root.subcommand("read", "Read text: words, pinyin, spoken tones, breaks, phones");
  reading->input.declare(read);
  read.option("-f,--format", reading->format, "All but the table print one line for each line")
      .one_of({"table", "words", "normalized", "pinyin", "spoken", "prosody", "phones", "triphones",
               "ipa", "json"});
  read.option("--nbest", reading->segmentations, "Print the N best segmentations with their costs")
      .between(1, kMostAlternatives);
  read.option("--variants", reading->pronunciations, "Print the N likeliest narrow pronunciations")
      .between(1, kMostAlternatives);
  reading->engine.declare(read);
  read.footer("Example: langdu read --format spoken 小老鼠在银行门口等一会儿。");
  read.on_run([reading] { read_text(*reading); });

  const auto drawing = std::make_shared<ReadOptions>();
  drawing->format = "att";
  Command lattice = root.subcommand("lattice", "Print every word that the segmenter weighs");
  drawing->input.declare(lattice);
  lattice.option("-f,--format", drawing->format, "AT&T text, or DOT for Graphviz")
      .one_of({"att", "dot"});
  drawing->engine.declare(lattice);
  lattice.footer("Example: langdu lattice --without context -f dot 日文章鱼怎么说 | dot -Tsvg");
  lattice.on_run([drawing] { print_lattices(*drawing); });
}

}  // namespace langdu::cli
