#pragma once

#include <string>
#include <vector>

#include "core/fst/fst.h"
#include "core/image/image.h"
#include "core/text/text_file.h"
#include "data-tools/bench/openfst/peer.h"

namespace langdu::bench {

using Transducer = fst::Fst<fst::Tropical>;

struct Workload {
  std::string name;
  Operation operation;
  std::vector<Transducer> operands;
  Transducer right;  ///< Of each composition. Both sides are sorted for it.
};

/// Operations on the model's dictionary, and on its lattices for the first lines of a text. Every
/// result is acyclic.
std::vector<Workload> dictionary_workloads(const Image& model, const TextFile& text);

}  // namespace langdu::bench
