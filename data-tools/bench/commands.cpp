#include "data-tools/bench/commands.h"

#include <algorithm>
#include <array>
#include <memory>
#include <utility>

#include "core/text/text_file.h"
#include "data-tools/bench/measures.h"
#include "data-tools/cli/output.h"

namespace langdu::cli {
namespace {

struct Measure {
  std::string_view name;
  std::string (*report)(const bench::Setup&);
};

constexpr std::string_view kStartUp = "start-up";
constexpr std::array kMeasures = {
    Measure{"throughput", bench::throughput},
    Measure{"stages", bench::time_by_stage},
    Measure{"growth", bench::growth},
    Measure{"threads", bench::gain_from_threads},
    Measure{"latency", bench::sentence_latency},
};

struct BenchOptions {
  std::string path;
  std::string peers;
  std::vector<std::string> formats;
  std::vector<std::string> only;
  std::size_t rounds = 3;
  EngineOptions engine;

  bool wants(std::string_view measure) const {
    return only.empty() || std::ranges::find(only, measure) != only.end();
  }
};

std::vector<std::string> measure_names() {
  std::vector<std::string> names = {std::string(kStartUp)};
  for (const Measure& measure : kMeasures) names.emplace_back(measure.name);
  return names;
}

bench::Setup setup_of(const BenchOptions& options, const Engine& engine, const TextFile& file) {
  if (file.text.find_first_not_of('\n') == std::string::npos) {
    throw Error(Place{file.name}, "there is no text to read");
  }
  bench::Setup setup{
      engine,   file.text,     {}, options.peers, {"words", "pinyin", "prosody", "spoken", "ipa"},
      "spoken", options.rounds};
  for (const Line& line : lines_of(file)) setup.lines.push_back(line.text);
  if (!options.formats.empty()) {
    setup.formats = options.formats;
    setup.format = options.formats.back();
  }
  return setup;
}

void benchmark(const BenchOptions& options) {
  const std::string started =
      options.wants(kStartUp) ? bench::start_up(options.engine.model, options.peers) : "";
  const TextFile file = read_text_file(options.path);
  const Engine engine(options.engine);
  const bench::Setup setup = setup_of(options, engine, file);
  std::string gap;
  const auto print_part = [&](const std::string& part) {
    print(std::exchange(gap, "\n") + part);
    flush_output();
  };
  for (const Measure& measure : kMeasures) {
    if (options.wants(measure.name)) print_part(measure.report(setup));
  }
  if (!started.empty()) print_part(started);
}

}  // namespace

void add_bench_commands(Command root) {
  const auto options = std::make_shared<BenchOptions>();
  Command command = root.subcommand("bench", "Measure speed, start-up and memory, beside peers");
  command.option("text", options->path, "The text to read").named("FILE").required();
  command.option("--peers", options->peers, "Where npm has installed @node-rs/jieba and pinyin-pro")
      .named("FOLDER");
  command.option("-f,--format", options->formats, "Time only this format; may be repeated");
  command.option("--only", options->only, "Take only this measure; may be repeated")
      .one_of(measure_names());
  command.option("--rounds", options->rounds, "The best of these counts").between(1, 1000);
  options->engine.declare(command);
  command.footer(
      "Stages, growth and threads are measured for the last --format, or else for spoken.");
  command.on_run([options] { benchmark(*options); });
}

}  // namespace langdu::cli
