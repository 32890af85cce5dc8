#pragma once

#include <cstddef>

#include "data-tools/read/answerer.h"
#include "data-tools/read/batch.h"
#include "data-tools/read/meter.h"

namespace langdu::cli {

/// Prints answered batches, which it takes in order, and the first few warnings of each kind.
class Printer {
 public:
  Printer(const Rendering& rendering, Meter& meter)
      : meter_(meter), drops_blank_line_(rendering.has_paragraphs) {}

  /// Then throws the batch's failure, if it has one.
  void print_answers(const Batch& batch);

  /// Says how many warnings were left out.
  void finish();

 private:
  void warn(const Warnings& warnings, std::size_t& total);

  Meter& meter_;
  bool drops_blank_line_;  // That before the first paragraph.
  std::size_t unread_ = 0;
  std::size_t ragged_ = 0;
};

}  // namespace langdu::cli
