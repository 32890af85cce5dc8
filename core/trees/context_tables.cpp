#include "core/trees/context_tables.h"

#include <algorithm>
#include <string>

namespace langdu::trees {

ContextTables::ContextTables(const Image& image, std::string_view name)
    : margin_(image.value<std::uint32_t>(std::string(name) + ".margin")),
      column_count_(image.value<std::uint32_t>(std::string(name) + ".column-count")),
      columns_(image.array<std::uint16_t>(std::string(name) + ".columns")),
      tracks_(image.array<Track>(std::string(name) + ".tracks")),
      steps_(image.array<std::uint16_t>(std::string(name) + ".steps")),
      truths_(image.array<std::uint32_t>(std::string(name) + ".truths")) {}

void ContextTables::scan(std::span<const rules::ClassId> text, Scan& scan) const {
  const std::size_t size = text.size();
  const std::size_t width = row_size();
  scan.cells_.assign((size + 1 + 2 * margin_) * width, 0);
  std::uint16_t* const rows = &scan.cells_[margin_ * width];
  *(rows - width) = rows[size * width] = rules::kEdgeClass;
  if (width == 1) {
    std::copy(text.data(), text.data() + size, rows);
    return;
  }
  for (std::size_t i = 0; i < size; ++i) rows[i * width] = text[i];

  for (std::size_t track = 0; track < tracks_.size(); ++track) {
    const std::uint16_t* const steps = &steps_[tracks_[track].first_step];
    std::uint16_t* const cells = rows + kSymbolCells + track;
    std::uint16_t state = 1;
    const auto step = [&](std::size_t i) {
      return state = steps[state * column_count_ + columns_[text[i]]];
    };
    if (tracks_[track].reads_backwards != 0) {
      cells[size * width] = state;
      for (std::size_t i = size; i-- > 0;) cells[i * width] = step(i);
    } else {
      cells[0] = state;
      for (std::size_t i = 0; i < size; ++i) cells[(i + 1) * width] = step(i);
    }
  }
}

}  // namespace langdu::trees
