#include "data-tools/translate/lattice_stream.h"

#include "core/fst/att.h"
#include "core/text/fields.h"

namespace langdu::cli {

void LatticeStream::add_line(std::string_view line) {
  if (trim(line).empty()) return end_lattice();
  text_.append(line) += '\n';
}

void LatticeStream::finish() {
  if (!text_.empty()) end_lattice();
}

void LatticeStream::end_lattice() {
  const TextFile file{"lattice " + std::to_string(++count_),
                      text_.empty() ? "0\n" : std::exchange(text_, {})};
  WordLattice lattice;
  lattice.machine = fst::read_att<fst::Tropical>(file, &lattice.names);
  visit_(lattice);
}

}  // namespace langdu::cli
