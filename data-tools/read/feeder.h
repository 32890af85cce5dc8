#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "core/text/text_file.h"
#include "data-tools/read/answerer.h"
#include "data-tools/read/columns.h"
#include "data-tools/read/jobs.h"

namespace langdu::cli {

/// Sorts decoded input into texts, rows and documents, and submits them in batches.
class Feeder {
 public:
  /// The arguments must outlive it.
  Feeder(Jobs& jobs, const Rendering& rendering, const ColumnOptions& columns, bool ssml);

  void begin_source(const std::string& name);

  /// An SSML document of several lines is read at its last, and the others count as empty.
  void take_line(const Line& line);
  void end_lines();

  /// `is_last` ends the stream.
  void take_piece(std::string_view text, bool is_last);

  /// Submits the batch that it is filling, if that has anything.
  void flush();

 private:
  void take_row(const Line& line);
  void take_first_row(const Line& line);
  void take_document_line(const Line& line);
  void add(Batch::Role role, std::string_view text, std::size_t line);

  Jobs& jobs_;
  const Rendering& rendering_;
  const ColumnOptions& columns_;
  bool ssml_;
  std::size_t batch_size_;
  Batch batch_;
  std::string document_;  // The lines so far of one in SSML.
  std::size_t document_line_ = 0;
};

}  // namespace langdu::cli
