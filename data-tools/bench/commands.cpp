#include "data-tools/bench/commands.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <memory>

#include "data-tools/bench/contenders.h"
#include "data-tools/bench/process.h"
#include "data-tools/cli/output.h"

namespace langdu::cli {
namespace {

struct BenchOptions {
  std::string path;
  std::string peers;
  std::vector<std::string> formats;
  std::size_t rounds = 3;
  EngineOptions engine;
};

double percentile(std::vector<double> values, std::size_t percent) {
  std::ranges::sort(values);
  return values.at((values.size() - 1) * percent / 100);
}

std::string start_up(const BenchOptions& options) {
  constexpr int kRuns = 21;
  std::vector<std::string> command = {"/proc/self/exe", "read", "--format", "spoken",
                                      "小老鼠在银行门口等一会儿。"};
  if (!options.engine.model.empty()) command.push_back("--model=" + options.engine.model);
  std::vector<double> seconds;
  double megabytes = 0;
  for (int count = 0; count < kRuns; ++count) {
    const bench::Run run = bench::run_program(command);
    seconds.push_back(run.seconds);
    megabytes = std::max(megabytes, run.peak_megabytes);
  }
  return fmt::format(
      "Process start to first sentence: {:.1f} ms (median of {}), {:.1f} MB resident",
      percentile(seconds, 50) * 1e3, kRuns, megabytes);
}

std::string latency(Engine& engine, const std::vector<Line>& lines) {
  constexpr std::string_view kFullStop = "。";
  std::vector<double> seconds;
  for (const Line& line : lines) {
    for (std::string_view rest = line.text; !rest.empty();) {
      const std::size_t stop = rest.find(kFullStop);
      const std::string_view sentence =
          rest.substr(0, stop == rest.npos ? stop : stop + kFullStop.size());
      rest.remove_prefix(sentence.size());
      const double start = bench::wall_seconds();
      engine.read(sentence);
      engine.format("spoken");
      seconds.push_back(bench::wall_seconds() - start);
    }
  }
  return fmt::format("A sentence to spoken pinyin: median {:.1f} µs, 99th percentile {:.1f} µs",
                     percentile(seconds, 50) * 1e6, percentile(seconds, 99) * 1e6);
}

// The contenders take turns, so that a slow spell of the machine hits them all.
void print_race(const std::vector<bench::Contender>& contenders, std::size_t bytes,
                std::size_t rounds) {
  std::vector<double> best(contenders.size(), std::numeric_limits<double>::infinity());
  {
    const Progress progress = progress_bar();
    for (std::size_t turn = 0; turn < rounds * contenders.size(); ++turn) {
      const std::size_t index = turn % contenders.size();
      progress.report(contenders[index].name, turn, rounds * contenders.size());
      best[index] = std::min(best[index], contenders[index].run());
    }
  }
  print_line(fmt::format("{:<20}{:>9}{:>9}  times {}", "", "seconds", "MB/s", contenders[0].name));
  for (std::size_t index = 0; index < contenders.size(); ++index) {
    print_line(fmt::format("{:<20}{:>9.3f}{:>9.2f}  {:.2f}", contenders[index].name, best[index],
                           static_cast<double>(bytes) / 1e6 / best[index], best[0] / best[index]));
  }
}

void benchmark(const BenchOptions& options) {
  // First, as a child's peak memory includes what its parent had.
  const std::string started = start_up(options);
  const TextFile file = read_text_file(options.path);
  if (file.text.find_first_not_of('\n') == std::string::npos) {
    throw Error(Place{file.name}, "there is no text to read");
  }
  const std::vector<Line> lines = lines_of(file);
  Engine engine(options.engine);

  std::vector<bench::Contender> contenders;
  if (!options.peers.empty()) contenders = bench::npm_peers(options.peers, options.path);
  contenders.push_back(bench::icu_word_breaker(lines));
  const std::vector<std::string> layers = {"words", "pinyin", "prosody", "spoken", "ipa"};
  for (const std::string& format : options.formats.empty() ? layers : options.formats) {
    contenders.push_back(bench::our_format(engine, lines, format));
  }
  print_race(contenders, file.text.size(), options.rounds);
  print_line("\n" + latency(engine, lines));
  print_line(started);
}

}  // namespace

void add_bench_commands(Command root) {
  const auto options = std::make_shared<BenchOptions>();
  Command command = root.subcommand("bench", "Measure speed, start-up and memory, beside peers");
  command.option("text", options->path, "The text to read").named("FILE").required();
  command.option("--peers", options->peers, "Where npm has installed @node-rs/jieba and pinyin-pro")
      .named("FOLDER");
  command.option("-f,--format", options->formats, "Time only this format; may be repeated");
  command.option("--rounds", options->rounds, "The best of these counts").between(1, 1000);
  options->engine.declare(command);
  command.on_run([options] { benchmark(*options); });
}

}  // namespace langdu::cli
