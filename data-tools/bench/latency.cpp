#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "data-tools/bench/measures.h"
#include "data-tools/bench/peers.h"
#include "data-tools/bench/process.h"

namespace langdu::bench {
namespace {

double percentile(std::vector<double> values, std::size_t percent) {
  std::ranges::sort(values);
  return values.at((values.size() - 1) * percent / 100);
}

Texts sentences_of(const Texts& lines) {
  constexpr std::string_view kFullStop = "。";
  Texts sentences;
  for (std::string_view rest : lines) {
    for (; !rest.empty(); rest.remove_prefix(sentences.back().size())) {
      const std::size_t stop = rest.find(kFullStop);
      sentences.push_back(rest.substr(0, stop == rest.npos ? stop : stop + kFullStop.size()));
    }
  }
  return sentences;
}

std::string time_to_first_line(const std::vector<std::string>& command, std::size_t runs) {
  std::vector<double> seconds;
  double megabytes = 0;
  while (seconds.size() < runs) {
    const double start = wall_seconds();
    Process process(command);
    process.receive_line();
    seconds.push_back(wall_seconds() - start);
    megabytes = std::max(megabytes, process.finish());
  }
  return fmt::format("{:.1f} ms (median of {}), {:.1f} MB resident", percentile(seconds, 50) * 1e3,
                     runs, megabytes);
}

}  // namespace

// A sentence counts with its best round, or the 99th percentile would be that of the scheduler.
std::string sentence_latency(const Setup& setup) {
  const Formatter formatter(setup.engine, "spoken");
  const Texts sentences = sentences_of(setup.lines);
  std::vector<double> seconds(sentences.size(), std::numeric_limits<double>::infinity());
  for (std::size_t turn = 0; turn < setup.rounds * sentences.size(); ++turn) {
    const std::size_t index = turn % sentences.size();
    seconds[index] =
        std::min(seconds[index], time_of([&] { formatter(sentences[index]); }, wall_seconds));
  }
  return fmt::format("A sentence to spoken pinyin: median {:.1f} µs, 99th percentile {:.1f} µs\n",
                     percentile(seconds, 50) * 1e6, percentile(seconds, 99) * 1e6);
}

std::string start_up(const std::string& model, const std::string& peers) {
  constexpr std::size_t kOurRuns = 21;
  constexpr std::size_t kPeerRuns = 3;
  // It needs every stage, with a number and an English word that has to be guessed.
  const std::string sentence = "小老鼠在银行门口等了25分钟，用Langdu读完一本书。";
  std::vector<std::string> ours = {"/proc/self/exe", "read", "--format", "spoken", sentence};
  if (!model.empty()) ours.push_back("--model=" + model);
  std::string report =
      fmt::format("Process start to first sentence: {}\n", time_to_first_line(ours, kOurRuns));
  if (peers.empty()) return report;
  for (const char* peer : kPeers) {
    report += fmt::format("  {} in Node.js: {}\n", peer,
                          time_to_first_line(npm_peer_command(peers, peer, sentence), kPeerRuns));
  }
  return report;
}

}  // namespace langdu::bench
