#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "data-tools/bench/contenders.h"

/// Each measure returns its part of the report, in whole lines.
namespace langdu::bench {

struct Setup {
  const cli::Engine& engine;
  std::string_view text;
  Texts lines;
  std::string peers;                 ///< Their folder, or empty.
  std::vector<std::string> formats;  ///< To race.
  std::string format;                ///< For the other measures.
  std::size_t rounds;
};

std::string throughput(const Setup& setup);
std::string time_by_stage(const Setup& setup);
std::string gain_from_threads(const Setup& setup);
std::string sentence_latency(const Setup& setup);

/// The time of ten times the input against once, for the text and for inputs of one kind.
std::string growth(const Setup& setup);

/// Call it while this process is small, as a child's peak memory includes what its parent had.
std::string start_up(const std::string& model, const std::string& peers);

}  // namespace langdu::bench
