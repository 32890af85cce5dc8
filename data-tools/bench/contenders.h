#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/text/text_file.h"
#include "data-tools/engine/engine.h"

namespace langdu::bench {

struct Contender {
  std::string name;
  /// Takes the text line by line, and returns the processor time of that alone.
  std::function<double()> run;
};

// What these take by reference must outlive the contender.

/// Through the C API, with the output written to memory.
Contender our_format(cli::Engine& engine, const std::vector<Line>& lines,
                     const std::string& format);

Contender icu_word_breaker(const std::vector<Line>& lines);

/// jieba-rs and pinyin-pro in Node.js, from a folder in which npm has installed them. They read the
/// file as UTF-8.
std::vector<Contender> npm_peers(const std::string& folder, const std::string& path);

}  // namespace langdu::bench
