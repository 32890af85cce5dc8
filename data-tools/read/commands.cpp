#include "data-tools/read/commands.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "core/text/limits.h"
#include "data-tools/engine/engine.h"
#include "data-tools/read/reading.h"

namespace langdu::cli {
namespace {

struct ReadOptions {
  TextOptions text;
  ReadingPlan plan;
  std::string format;
  std::size_t segmentations = 0;
  std::size_t pronunciations = 0;
};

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

void read_text(ReadOptions options) {
  options.format = options.text.engine.format_or_default(options.format);
  if (options.segmentations > 0 && options.pronunciations > 0) {
    throw Error(Fault::kArgument, "--nbest and --variants exclude each other");
  }
  const std::size_t alternatives = options.segmentations + options.pronunciations;
  const auto render = [&](Engine& engine, std::string& room) -> std::string_view {
    if (alternatives == 0) return engine.format(options.format);
    room = ranked(engine, options);
    return room;
  };
  const bool is_table = options.format == "table";
  read_all(options.text, options.plan,
           {.render = render,
            .name = options.format,
            .has_paragraphs = is_table,
            .skips_empty_text = is_table,
            .has_voice = !options.text.engine.voice.empty(),
            .analyses = std::max<std::size_t>(alternatives, 1)});
}

void print_lattices(const ReadOptions& options) {
  const auto render = [&](Engine& engine, std::string& /*room*/) {
    langdu_text lattice{};
    call(langdu_reader_lattice, engine.reader(), options.format.c_str(), &lattice);
    return view(lattice).substr(0, view(lattice).rfind('\n'));
  };
  constexpr std::size_t kAnalysesAsLarge = 100;
  read_all(options.text, options.plan,
           {.render = render,
            .name = options.format,
            .has_paragraphs = true,
            .analyses = kAnalysesAsLarge});
}

}  // namespace

void add_read_commands(Command root) {
  const auto reading = std::make_shared<ReadOptions>();
  Command read = root.subcommand("read", "Read text: words, pinyin, spoken tones, breaks, phones");
  reading->text.declare(read);
  read.option(
          "-f,--format", reading->format,
          "By default a table, or a voice's tokens; all but the table print one line for each line")
      .one_of(format_names());
  read.option("--nbest", reading->segmentations, "Print the N best segmentations with their costs")
      .between(1, kMostAlternatives);
  read.option("--variants", reading->pronunciations, "Print the N likeliest narrow pronunciations")
      .between(1, kMostAlternatives);
  reading->text.engine.declare_voice(read);
  reading->plan.declare_stream(read);
  reading->plan.declare_corpus(read);
  read.footer("Example: langdu read --format spoken 小老鼠在银行门口等一会儿。");
  read.on_run([reading] { read_text(*reading); });

  const auto drawing = std::make_shared<ReadOptions>();
  drawing->format = "att";
  Command lattice = root.subcommand("lattice", "Print every word that the segmenter weighs");
  drawing->text.declare(lattice);
  lattice.option("-f,--format", drawing->format, "AT&T text, or DOT for Graphviz")
      .one_of({"att", "dot"});
  drawing->plan.declare_stream(lattice);
  lattice.footer("Example: langdu lattice --without context -f dot 日文章鱼怎么说 | dot -Tsvg");
  lattice.on_run([drawing] { print_lattices(*drawing); });
}

}  // namespace langdu::cli
