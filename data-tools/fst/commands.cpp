#include "data-tools/fst/commands.h"

#include <fmt/core.h>
#include <cstdint>
#include <deque>

#include "core/fst/graphviz.h"
#include "core/fst/join.h"
#include "core/fst/properties.h"
#include "core/fst/rational.h"
#include "core/fst/search.h"
#include "core/fst/shortest_distance.h"
#include "data-tools/fst/operations.h"
#include "data-tools/fst/ranked_outputs.h"
#include "data-tools/fst/workbench.h"

namespace langdu::cli {
namespace {

using fst::Tropical;

std::shared_ptr<Workbench> declare_query(Command command, std::size_t most_machines = 1) {
  auto bench = Workbench::declare(command, 1, most_machines);
  bench->declare_semiring(command);
  return bench;
}

void add_best(Command command) {
  struct Options {
    std::size_t count = 1;
    bool distinct = false;
  };
  const auto bench = declare_query(command);
  const auto options = std::make_shared<Options>();
  bench->declare_limit(command);
  command.option("--nbest", options->count, "How many paths").between(1, UINT32_MAX);
  command.flag("--distinct", options->distinct, "Only the best path for each output");
  command.footer("Each line is a path's input, output and cost, separated by tabs.");
  command.on_run([bench, options] {
    const auto distinct = options->distinct ? fst::Distinct::kOutputs : fst::Distinct::kPaths;
    std::string text;
    for (const fst::Path& path :
         fst::n_best(bench->read_costs().front(), options->count, distinct, bench->limit())) {
      text += fmt::format("{}\t{}\t{:.6g}\n", bench->text_of(path.input),
                          bench->text_of(path.output), path.cost);
    }
    bench->write(text);
  });
}

/// What stays in the beam of the lazy join of a string and each machine in turn.
fst::Fst<Tropical> search_cascade(const fst::Labels& input,
                                  const std::vector<fst::Fst<Tropical>>& machines,
                                  const fst::Beam& beam, const fst::Limit& limit) {
  const fst::Fst<Tropical> string = fst::acceptor<Tropical>(input);
  std::deque<fst::View<Tropical>> views;
  std::deque<fst::Join<Tropical>> joins;
  fst::Machine<Tropical>* cascade = &views.emplace_back(string);
  for (const fst::Fst<Tropical>& machine : machines) {
    cascade = &joins.emplace_back(*cascade, views.emplace_back(machine));
  }
  return fst::beam_search(*cascade, beam, limit);
}

struct ApplyOptions {
  std::string input = "-";
  std::size_t count = 1;
  fst::Beam beam;
};

void apply_to_lines(Workbench& bench, const ApplyOptions& options) {
  if (options.input == "-" && bench.reads_standard_input()) {
    throw Error(Fault::kArgument, "a machine is on standard input, so give the strings with -i");
  }
  std::vector<fst::Fst<Tropical>> machines = bench.read_costs();
  for (fst::Fst<Tropical>& machine : machines) machine.sort_arcs(fst::Side::kInput);
  const TextFile strings = read_text_file(options.input);
  std::string text;
  for (const Line& line : lines_of(strings)) {
    const fst::Labels input = bench.parse_labels(line.text, line.place);
    text += ranked_outputs(search_cascade(input, machines, options.beam, bench.limit()),
                           options.count, bench.limit(),
                           [&](const fst::Labels& labels) { return bench.text_of(labels); });
    text += '\n';
  }
  bench.write(text);
}

void add_apply(Command command) {
  const auto bench = declare_query(command, SIZE_MAX);
  const auto options = std::make_shared<ApplyOptions>();
  bench->declare_limit(command);
  command.option("-i,--input", options->input, "One string of spaced symbols a line").named("FILE");
  command.option("--nbest", options->count, "How many different outputs").between(1, UINT32_MAX);
  command.option("--beam", options->beam.cost, "Drop what costs this much more than its best rival")
      .between(0, fst::kInfiniteCost);
  command.footer(
      "Each input line gives one line of outputs and their costs, separated by tabs.\n"
      "A string that the machines reject gives an empty output of cost inf.");
  command.on_run([bench, options] { apply_to_lines(*bench, *options); });
}

template <class W>
std::string distances_text(const fst::Fst<W>& machine, const std::string& kind) {
  if (kind == "total") return fmt::format("{}\n", fst::total_weight(machine).value);
  const fst::PerState<W> distances =
      kind == "from-start" ? fst::distances_from_start(machine) : fst::distances_to_final(machine);
  std::string text;
  for (const fst::StateId state : machine.states()) {
    text += fmt::format("{}\t{}\n", fst::index_of(state), distances[state].value);
  }
  return text;
}

void add_distance(Command command) {
  const auto bench = declare_query(command);
  const auto kind = std::make_shared<std::string>("total");
  command.option("--kind", *kind, "One sum over all accepting paths, or one for each state")
      .one_of({"total", "from-start", "to-final"});
  command.on_run([bench, kind] {
    bench->in_semiring([&]<class W>(W) {
      bench->write(distances_text(bench->read_machines<W>().front(), *kind));
    });
  });
}

void add_info(Command command) {
  const auto bench = declare_query(command);
  command.on_run([bench] {
    const std::vector<fst::Fst<Tropical>> machines = bench->read_costs();
    const fst::Fst<Tropical>& machine = machines.front();
    const auto answer = [](bool holds) { return holds ? "yes" : "no"; };
    bench->write(fmt::format(
        "states\t{}\narcs\t{}\nacceptor\t{}\nweighted\t{}\nepsilons\t{}\ndeterministic\t{}\n"
        "acyclic\t{}\n",
        machine.state_count(), machine.arc_count(), answer(fst::is_acceptor(machine)),
        answer(fst::is_weighted(machine)), answer(fst::has_epsilons(machine)),
        answer(fst::is_deterministic(machine)), answer(fst::is_acyclic(machine))));
  });
}

void add_draw(Command command) {
  const auto bench = declare_query(command);
  command.footer("Example: langdu fst draw machine.att | dot -Tsvg > machine.svg");
  command.on_run([bench] {
    bench->in_semiring([&]<class W>(W) {
      bench->write(fst::graphviz_text(bench->read_machines<W>().front(), bench->symbols()));
    });
  });
}

void add_symbols(Command command) {
  const auto bench = Workbench::declare(command, 1, SIZE_MAX);
  command.on_run([bench] {
    if (!bench->symbols()) throw Error(Fault::kArgument, "numeric labels have no symbols");
    bench->read_costs();
    bench->write(fst::att_text(*bench->symbols()));
  });
}

}  // namespace

void add_fst_commands(Command root) {
  Command parent = root.subcommand("fst");
  parent.footer("Example: langdu fst compose a.att b.att | langdu fst best --nbest 3");
  add_fst_operations(parent);
  add_apply(parent.subcommand("apply", "Pass strings through a cascade of machines"));
  add_best(parent.subcommand("best", "List the cheapest paths"));
  add_distance(parent.subcommand("distance", "Sum the weights of paths"));
  add_info(parent.subcommand("info", "A machine's size and properties"));
  add_draw(parent.subcommand("draw", "Write a machine for Graphviz"));
  add_symbols(parent.subcommand("symbols", "Write the machines' symbol table for OpenFst"));
}

}  // namespace langdu::cli
