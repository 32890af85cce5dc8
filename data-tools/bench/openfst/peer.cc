#include "data-tools/bench/openfst/peer.h"

#include <fst/compose.h>
#include <fst/determinize.h>
#include <fst/shortest-path.h>
#include <fst/vector-fst.h>

namespace langdu::bench {
namespace {

using ::fst::StdVectorFst;

// Its properties are worked out here, so that no algorithm spends time on them.
StdVectorFst imported(const PlainMachine& plain) {
  StdVectorFst machine;
  for (const float cost : plain.final_costs) machine.SetFinal(machine.AddState(), cost);
  machine.SetStart(plain.start);
  for (const PlainMachine::Arc& arc : plain.arcs) {
    machine.AddArc(arc.from, {arc.input, arc.output, arc.cost, arc.to});
  }
  machine.Properties(::fst::kFstProperties, true);
  return machine;
}

PlainMachine exported(const StdVectorFst& machine) {
  PlainMachine plain;
  plain.start = machine.Start();
  for (int state = 0; state < machine.NumStates(); ++state) {
    plain.final_costs.push_back(machine.Final(state).Value());
    for (::fst::ArcIterator<StdVectorFst> arcs(machine, state); !arcs.Done(); arcs.Next()) {
      const ::fst::StdArc& arc = arcs.Value();
      plain.arcs.push_back({state, arc.ilabel, arc.olabel, arc.weight.Value(), arc.nextstate});
    }
  }
  return plain;
}

}  // namespace

struct OpenFstTask::Machines {
  std::vector<StdVectorFst> operands;
  StdVectorFst right;
  std::vector<StdVectorFst> results;
};

OpenFstTask::OpenFstTask(Operation operation, const std::vector<PlainMachine>& operands,
                         const PlainMachine& right)
    : operation_(operation), machines_(std::make_unique<Machines>()) {
  for (const PlainMachine& operand : operands) machines_->operands.push_back(imported(operand));
  machines_->right = imported(right);
}

OpenFstTask::~OpenFstTask() = default;

void OpenFstTask::clear_results() { machines_->results.clear(); }

void OpenFstTask::run() {
  for (const StdVectorFst& operand : machines_->operands) {
    StdVectorFst* const result = &machines_->results.emplace_back();
    switch (operation_) {
      case Operation::kCompose: ::fst::Compose(operand, machines_->right, result); break;
      case Operation::kDeterminize: ::fst::Determinize(operand, result); break;
      case Operation::kBestPath: ::fst::ShortestPath(operand, result); break;
    }
  }
}

std::vector<PlainMachine> OpenFstTask::results() const {
  std::vector<PlainMachine> plain;
  for (const StdVectorFst& result : machines_->results) plain.push_back(exported(result));
  return plain;
}

}  // namespace langdu::bench
