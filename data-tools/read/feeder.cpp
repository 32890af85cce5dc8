#include "data-tools/read/feeder.h"

#include <fmt/core.h>

#include <utility>

#include "core/text/delimited.h"
#include "core/text/fields.h"
#include "core/text/limits.h"
#include "data-tools/read/input.h"

namespace langdu::cli {
namespace {

// A few milliseconds of work: much more than it takes to hand over, and little to hold.
constexpr std::size_t kBatchSize = std::size_t{32} << 10U;

bool opens_document(std::string_view line) {
  line = trim(line);
  return (line.starts_with("<speak") && line != "<speak/>") || line.starts_with("<?") ||
         line.starts_with("<!");
}

// Spreadsheets save an empty row as its separators, and may begin with "sep=;".
bool is_blank_row(std::string_view row) {
  return trim(row).find_first_not_of("\t|,; ") == std::string_view::npos;
}

}  // namespace

Feeder::Feeder(Jobs& jobs, const Rendering& rendering, const ColumnOptions& columns, bool ssml)
    : jobs_(jobs),
      rendering_(rendering),
      columns_(columns),
      ssml_(ssml),
      batch_size_(kBatchSize / rendering.analyses) {}

void Feeder::begin_source(const std::string& name) {
  flush();
  batch_.source = {name, batch_.source.number + 1};
}

void Feeder::take_line(const Line& line) {
  if (!columns_.column.empty()) return take_row(line);
  if (ssml_ && (!document_.empty() || opens_document(line.text))) return take_document_line(line);
  add(Batch::Role::kText, line.text, line.place.line);
}

void Feeder::take_row(const Line& line) {
  if (is_blank_row(line.text) || (line.place.line == 1 && is_separator_hint(line.text))) {
    add(Batch::Role::kCopied, line.text, line.place.line);
  } else if (!batch_.source.rows) {
    take_first_row(line);
  } else {
    add(Batch::Role::kRow, line.text, line.place.line);
  }
}

void Feeder::take_first_row(const Line& line) {
  RowLayout layout;
  at_place(line.place, [&] { layout = columns_.layout_of(line.text); });
  batch_.source.rows = layout;
  if (!columns_.has_header()) return add(Batch::Role::kRow, line.text, line.place.line);
  const std::string added = layout.appends ? layout.separator + rendering_.name : "";
  add(Batch::Role::kCopied, std::string(line.text) + added, line.place.line);
}

void Feeder::take_document_line(const Line& line) {
  if (document_.empty()) document_line_ = line.place.line;
  if (document_.size() + line.text.size() >= kLongestText) {
    const Error error({line.place.file, document_line_},
                      fmt::format("an SSML document may have {} bytes", kLongestText));
    throw Error(Fault::kLimit, error.what());
  }
  document_.append(document_.empty() ? "" : "\n").append(line.text);
  const bool closes = line.text.find("</speak") != std::string_view::npos;
  add(Batch::Role::kText, closes ? std::exchange(document_, {}) : "", document_line_);
}

void Feeder::end_lines() {
  if (!document_.empty()) add(Batch::Role::kUnclosed, std::exchange(document_, {}), document_line_);
}

void Feeder::take_piece(std::string_view text, bool is_last) {
  add(is_last ? Batch::Role::kLastPiece : Batch::Role::kPiece, text, 0);
}

void Feeder::add(Batch::Role role, std::string_view text, std::size_t line) {
  batch_.text += text;
  batch_.items.push_back({role, line, batch_.text.size()});
  if (batch_.text.size() + batch_.items.size() >= batch_size_) flush();
}

void Feeder::flush() {
  if (batch_.items.empty()) return;
  Batch next;
  next.source = batch_.source;
  jobs_.submit(std::exchange(batch_, std::move(next)));
}

}  // namespace langdu::cli
