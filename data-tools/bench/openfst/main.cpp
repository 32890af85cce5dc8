// Times the algorithms of core/fst beside OpenFst's, on machines that are already in memory.
#include <fmt/core.h>

#include <cstdio>
#include <exception>

#include "core/fst/best_path.h"
#include "core/fst/determinize.h"
#include "core/fst/join.h"
#include "core/fst/rational.h"
#include "data-tools/bench/openfst/agreement.h"
#include "data-tools/bench/race.h"
#include "models/engine/model.h"

namespace langdu::bench {
namespace {

constexpr std::size_t kRounds = 5;

// OpenFst gives its best path as a machine, so ours is made into one too.
Transducer result_of(const Workload& workload, const Transducer& operand) {
  if (workload.operation == Operation::kCompose) return fst::compose(operand, workload.right);
  if (workload.operation == Operation::kDeterminize) return fst::determinize(operand);
  const fst::Path path = fst::best_path(operand).value_or(fst::Path{{}, {}, fst::kInfiniteCost});
  return fst::singleton(path.input, path.output, fst::Tropical::from_cost(path.cost));
}

// Of several best paths, each may choose another.
void check_results(const Workload& workload, const std::vector<Transducer>& ours,
                   const std::vector<PlainMachine>& theirs) {
  for (std::size_t index = 0; index < ours.size(); ++index) {
    const Transducer other = from_plain(theirs.at(index));
    if (!costs_agree(ours[index], other) ||
        (workload.operation != Operation::kBestPath && !labels_agree(ours[index], other))) {
      throw Error(Fault::kInput,
                  fmt::format("{}: result {} is not OpenFst's", workload.name, index + 1));
    }
  }
}

void compare(const Workload& workload) {
  std::vector<PlainMachine> operands;
  std::size_t arc_count = workload.right.arc_count();
  for (const Transducer& operand : workload.operands) {
    operands.push_back(to_plain(operand));
    arc_count += operand.arc_count();
  }
  OpenFstTask theirs(workload.operation, operands, to_plain(workload.right));
  std::vector<Transducer> ours;
  const auto run_ours = [&] {
    ours.clear();
    return time_of([&] {
      for (const Transducer& operand : workload.operands)
        ours.push_back(result_of(workload, operand));
    });
  };
  const auto run_theirs = [&] {
    theirs.clear_results();
    return time_of([&] { theirs.run(); });
  };
  const std::vector<double> best = race({{"langdu", run_ours}, {"OpenFst", run_theirs}}, kRounds);
  check_results(workload, ours, theirs.results());
  fmt::print("{:<28}{:>10}{:>11.1f}{:>12.1f}{:>8.2f}\n", workload.name, arc_count, best[0] * 1e3,
             best[1] * 1e3, best[0] / best[1]);
}

}  // namespace
}  // namespace langdu::bench

int main(int argc, char** argv) {
  using namespace langdu;
  if (argc != 3) {
    std::fputs("usage: openfst-bench MODEL TEXT\n", stderr);
    return 2;
  }
  try {
    const auto workloads =
        bench::dictionary_workloads(open_model(argv[1]), read_text_file(argv[2]));
    fmt::print("{:<28}{:>10}{:>11}{:>12}{:>8}\n", "", "arcs in", "langdu ms", "OpenFst ms",
               "ratio");
    for (const bench::Workload& workload : workloads) bench::compare(workload);
    std::puts("Every result agrees with OpenFst's.");
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "openfst-bench: %s\n", error.what());
    return 1;
  }
}
