#include "data-tools/fst/operations.h"

#include <cstdint>
#include <utility>

#include "core/fst/complement.h"
#include "core/fst/determinize.h"
#include "core/fst/invert.h"
#include "core/fst/join.h"
#include "core/fst/minimize.h"
#include "core/fst/optimize.h"
#include "core/fst/project.h"
#include "core/fst/properties.h"
#include "core/fst/prune.h"
#include "core/fst/push.h"
#include "core/fst/rational.h"
#include "core/fst/remove_epsilons.h"
#include "core/fst/reverse.h"
#include "core/fst/trim.h"
#include "data-tools/fst/workbench.h"

namespace langdu::cli {
namespace {

struct Operands {
  std::size_t least;
  std::size_t most;
  bool limited = false;
};
constexpr Operands kOne{1, 1};
constexpr Operands kOneLimited{1, 1, true};
constexpr Operands kSeveral{2, SIZE_MAX};
constexpr Operands kSeveralLimited{2, SIZE_MAX, true};

/// `operation(machines, bench)` returns the machine to write, in any of the semirings.
template <class Operation>
Command add_operation(Command command, Operands operands, Operation operation) {
  const auto bench = Workbench::declare(command, operands.least, operands.most);
  bench->declare_semiring(command);
  if (operands.limited) bench->declare_limit(command);
  command.on_run([bench, operation] {
    bench->in_semiring([&]<class W>(W) {
      fst::Fsts<W> machines = bench->read_machines<W>();
      bench->write(fst::att_text(operation(machines, *bench), bench->symbols()));
    });
  });
  return command;
}

/// `operation(machine, limit)`.
template <class Operation>
Command add_unary(Command command, Operands operands, Operation operation) {
  return add_operation(command, operands, [operation](auto& machines, Workbench& bench) {
    return operation(std::move(machines.front()), bench.limit());
  });
}

/// Folds `operation(left, right, limit)` over the machines from the left.
template <class Operation>
void add_binary(Command command, Operands operands, Operation operation) {
  add_operation(command, operands, [operation](auto& machines, Workbench& bench) {
    auto result = std::move(machines.front());
    for (std::size_t i = 1; i < machines.size(); ++i) {
      result = operation(std::move(result), machines[i], bench.limit());
    }
    return result;
  });
}

void add_singleton(Command command) {
  const auto strings = std::make_shared<std::vector<std::string>>();
  command.option("strings", *strings, "The input, then the output if it differs").required();
  command.footer("Example: langdu fst singleton '银 行' 'yin2 hang2'");
  add_operation(command, {0, 0}, [strings]<class W>(fst::Fsts<W>&, Workbench& bench) {
    if (strings->size() > 2) {
      throw Error(Fault::kArgument, "expected an input and an output; put each in quotes");
    }
    const fst::Labels input = bench.parse_labels(strings->front(), {"the input"});
    return fst::singleton<W>(input, bench.parse_labels(strings->back(), {"the output"}));
  });
}

void add_rational_operations(Command parent) {
  add_singleton(parent.subcommand("singleton", "Map one string of spaced symbols to another"));

  const auto weight = std::make_shared<std::string>();
  add_unary(parent.subcommand("scale", "Multiply the weight of every path"), kOne,
            [weight]<class W>(fst::Fst<W> machine, const fst::Limit&) {
              return fst::scale(std::move(machine), fst::parse_weight<W>(*weight, {"--by"}));
            })
      .option("--by", *weight, "The weight")
      .named("X")
      .required();

  add_operation(parent.subcommand("sum", "The union of machines"), kSeveral,
                [](const auto& machines, Workbench&) { return fst::sum(machines); });
  add_binary(parent.subcommand("concatenate", "One machine after another"), kSeveral,
             [](auto a, const auto& b, auto&) { return fst::concatenate(std::move(a), b); });

  const auto times = std::make_shared<std::size_t>();
  add_unary(parent.subcommand("power", "A machine several times in a row"), kOneLimited,
            [times](const auto& machine, const fst::Limit& limit) {
              limit.check("the power", machine.state_count() * *times,
                          machine.arc_count() * *times);
              return fst::power(machine, *times);
            })
      .option("--times", *times, "How many times")
      .between(0, UINT32_MAX)
      .required();

  const auto positive = std::make_shared<bool>();
  add_unary(parent.subcommand("closure", "A machine any number of times"), kOne,
            [positive](auto machine, auto&) {
              return *positive ? fst::positive_closure(std::move(machine))
                               : fst::closure(std::move(machine));
            })
      .flag("--positive", *positive, "At least once");

  add_unary(parent.subcommand("invert", "Exchange input and output"), kOne,
            [](auto machine, auto&) { return fst::invert(std::move(machine)); });
  add_unary(parent.subcommand("reverse", "Read and write backwards"), kOne,
            [](const auto& machine, auto&) { return fst::reverse(machine); });

  const auto side = std::make_shared<std::string>();
  add_unary(parent.subcommand("project", "The acceptor of one side"), kOne,
            [side](auto machine, auto&) {
              return fst::project(std::move(machine),
                                  *side == "input" ? fst::Side::kInput : fst::Side::kOutput);
            })
      .option("--side", *side, "The side to keep")
      .one_of({"input", "output"})
      .required();
}

void add_joins(Command parent) {
  add_binary(parent.subcommand("compose", "Feed each machine's output to the next"),
             kSeveralLimited,
             [](const auto& a, const auto& b, auto& limit) { return fst::compose(a, b, limit); });
  add_binary(parent.subcommand("intersect", "What several acceptors all accept"), kSeveralLimited,
             [](const auto& a, const auto& b, auto& limit) { return fst::intersect(a, b, limit); });
  add_binary(parent.subcommand("difference", "The first machine without what the others accept"),
             kSeveralLimited, [](const auto& a, const auto& b, auto& limit) {
               return fst::difference(a, b, limit);
             });

  const auto alphabet = std::make_shared<std::string>();
  add_operation(parent.subcommand("complement", "What an acceptor does not accept"), kOneLimited,
                [alphabet](const auto& machines, Workbench& bench) {
                  const fst::Labels labels = alphabet->empty()
                                                 ? fst::alphabet_of(machines[0], fst::Side::kInput)
                                                 : bench.parse_labels(*alphabet, {"--alphabet"});
                  return fst::complement(machines[0], labels, bench.limit());
                })
      .option("--alphabet", *alphabet, "Symbols separated by spaces; by default the machine's own");
}

void add_optimizations(Command parent) {
  add_unary(parent.subcommand("trim", "Drop what lies on no accepting path"), kOne,
            [](auto machine, auto&) { return fst::trim(std::move(machine)); });
  add_unary(
      parent.subcommand("remove-epsilons", "Remove arcs that neither read nor write"), kOneLimited,
      [](auto machine, auto& limit) { return fst::remove_epsilons(std::move(machine), limit); });
  add_unary(parent.subcommand("determinize", "Leave one path for each input"), kOneLimited,
            [](auto machine, auto& limit) { return fst::determinize(std::move(machine), limit); });
  add_unary(parent.subcommand("push", "Move weights towards the start"), kOne,
            [](auto machine, auto&) { return fst::push_weights(std::move(machine)); });
  add_unary(parent.subcommand("minimize", "Merge the equivalent states of a deterministic machine"),
            kOne, [](auto machine, auto&) { return fst::minimize(std::move(machine)); });
  add_unary(parent.subcommand("optimize", "Make any machine smaller"), kOneLimited,
            [](auto machine, auto& limit) { return fst::optimize(std::move(machine), limit); });

  const auto margin = std::make_shared<double>();
  add_unary(parent.subcommand("prune", "Keep the paths that are close to the best"), kOne,
            [margin]<class W>(fst::Fst<W> machine, const fst::Limit&) {
              return fst::convert<W>(
                  fst::prune(fst::convert<fst::Tropical>(std::move(machine)), *margin));
            })
      .option("--margin", *margin, "How much more than the best a path may cost")
      .between(0, fst::kInfiniteCost)
      .required();
}

}  // namespace

void add_fst_operations(Command parent) {
  add_rational_operations(parent);
  add_joins(parent);
  add_optimizations(parent);
}

}  // namespace langdu::cli
