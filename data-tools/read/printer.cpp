#include "data-tools/read/printer.h"

#include <fmt/core.h>

#include <utility>

#include "data-tools/cli/output.h"

namespace langdu::cli {

void Printer::print_answers(const Batch& batch) {
  std::string_view output = batch.answers.output;
  if (!output.empty() && std::exchange(drops_blank_line_, false)) output.remove_prefix(1);
  warn(batch.answers.ragged, ragged_);
  warn(batch.answers.unread, unread_);
  print(output);
  if (batch.answers.failure) std::rethrow_exception(batch.answers.failure);
  meter_.add_lines(batch.items.size());
}

void Printer::warn(const Warnings& warnings, std::size_t& total) {
  for (std::size_t index = 0;
       index < warnings.worded.size() && total + index < Warnings::kMostWorded; ++index) {
    meter_.hide();
    note(warnings.worded[index]);
  }
  total += warnings.count;
}

void Printer::finish() {
  meter_.hide();
  if (ragged_ > Warnings::kMostWorded) {
    note(fmt::format("langdu: {} more rows have another number of columns than the first",
                     ragged_ - Warnings::kMostWorded));
  }
  if (unread_ > Warnings::kMostWorded) {
    note(fmt::format("langdu: {} more could not be read; --report lists them",
                     unread_ - Warnings::kMostWorded));
  }
}

}  // namespace langdu::cli
