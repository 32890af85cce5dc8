#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "core/fst/fst.h"
#include "core/fst/symbol_table.h"

namespace langdu::cli {

struct WordLattice {
  fst::Fst<fst::Tropical> machine;
  fst::SymbolTable names;
};

/// Gathers lines of AT&T text into lattices, each of which ends at an empty line. An empty line
/// that ends none is the lattice of the empty sentence, so that outputs stay in step with inputs.
class LatticeStream {
 public:
  explicit LatticeStream(std::function<void(const WordLattice&)> visit)
      : visit_(std::move(visit)) {}

  /// An error names the lattice by its number, and the line within it.
  void add_line(std::string_view line);
  /// Ends a last lattice that has no empty line after it.
  void finish();

 private:
  void end_lattice();

  std::function<void(const WordLattice&)> visit_;
  std::string text_;
  std::size_t count_ = 0;
};

}  // namespace langdu::cli
