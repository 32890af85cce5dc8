#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "data-tools/bench/race.h"
#include "data-tools/engine/engine.h"

namespace langdu::bench {

using Texts = std::vector<std::string_view>;

/// A reader of its own that writes one format to memory, through the C API. Copies share it.
class Formatter {
 public:
  Formatter(const cli::Engine& engine, std::string format);

  void operator()(std::string_view text) const;
  langdu_reader& reader() const { return *reader_; }

 private:
  std::shared_ptr<langdu_reader> reader_;
  std::string format_;
};

// These take the texts one by one. What the texts view must outlive the contender.

Contender our_format(const cli::Engine& engine, const Texts& texts, const std::string& format);
Contender icu_word_breaker(const Texts& texts);

}  // namespace langdu::bench
