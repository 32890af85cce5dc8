#include "data-tools/trees/commands.h"

#include <fmt/core.h>
#include <ctime>
#include <memory>

#include "core/fst/att.h"
#include "core/text/fields.h"
#include "core/trees/compile.h"
#include "core/trees/frozen_forest.h"
#include "data-tools/cli/output.h"
#include "data-tools/fst/ranked_outputs.h"
#include "data-tools/rules/spelled_machine.h"
#include "data-tools/trees/train.h"

namespace langdu::cli {
namespace {

trees::Forest read_forest(const std::string& path) {
  return trees::Forest(read_text_file(path), rules::disk_resolver());
}

/// As the data spells a symbol: a longer name stands without its brackets.
std::string data_name(const trees::Forest& forest, std::string_view name) {
  if (!name.starts_with('<') || name.size() < 3) return std::string(name);
  const std::string_view bare = name.substr(1, name.size() - 2);
  const bool is_same =
      trees::literal_of(bare) == name && forest.class_of(bare) != rules::kOtherClass;
  return std::string(is_same ? bare : name);
}

std::string forest_att_text(const trees::Forest& forest, const rules::Transducer& machine) {
  // Spelling out an acceptor of each class gives the names of its members.
  rules::Transducer classes;
  classes.add_states(forest.alphabet().size());
  for (const fst::Label id : forest.alphabet().labels()) {
    classes.add_arc(fst::state_at(id), {id, id, {}, fst::state_at(0)});
  }
  fst::SymbolTable spelled;
  classes = rules::spell_out(classes, forest.alphabet(), spelled);

  fst::SymbolTable symbols;
  rules::Transducer result = machine;
  for (const fst::StateId state : result.states()) {
    for (const auto& arc : result.take_arcs(state)) {
      for (const auto& member : classes.arcs(fst::state_at(arc.input))) {
        const fst::Label input = symbols.add(data_name(forest, spelled.name(member.input)));
        const fst::Label output =
            arc.output == arc.input
                ? input
                : symbols.add(forest.outputs().name(forest.output_of(arc.output)));
        result.add_arc(state, {input, output, arc.weight, arc.next});
      }
    }
  }
  return fst::att_text(result, &symbols);
}

/// As table 4 of Sproat and Riley (1996).
std::string size_report(const trees::Forest& forest, const fst::Limit& limit) {
  trees::TreeCompiler compiler(forest, limit);
  std::string text = "symbol\tleaves\tbytes\tstates\tarcs\tseconds\n";
  for (const trees::Tree& tree : forest.trees()) {
    const std::clock_t start = std::clock();
    const rules::Transducer machine = compiler.compile(tree);
    text += fmt::format("{}\t{}\t{}\t{}\t{}\t{:.3f}\n", tree.symbol, tree.leaf_count(),
                        trees::tree_text(tree, forest.questions(), forest.outputs()).size(),
                        machine.state_count(), machine.arc_count(),
                        static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  return text;
}

void add_compile_trees(Command command) {
  struct Options {
    std::string path;
    std::string output;
    bool report = false;
    fst::Limit limit = rules::kSizeLimit;
  };
  const auto options = std::make_shared<Options>();
  command.option("trees", options->path, "A tree file").named("FILE").required();
  command.option("-o,--output", options->output, "Write here, not to standard output")
      .named("FILE");
  command.flag("--report", options->report, "Compile each tree alone, and list its size and time");
  command.option("--max-states", options->limit.states, "Give up beyond this many states");
  command.option("--max-arcs", options->limit.arcs, "Give up beyond this many arcs");
  command.footer("A forest that is too large to compile still runs in `langdu fst realize`.");
  command.on_run([options] {
    const trees::Forest forest = read_forest(options->path);
    write_output(
        options->output,
        options->report
            ? size_report(forest, options->limit)
            : forest_att_text(forest, trees::TreeCompiler(forest, options->limit).compile()));
  });
}

/// The composition of one line with the forest, its outputs named in `names`.
rules::Transducer realizations(const trees::Forest& forest, const trees::FrozenForest& tables,
                               std::string_view line, fst::SymbolTable& names) {
  const std::vector<std::string_view> symbols = split_at_spaces(line);
  std::vector<rules::ClassId> text(symbols.size());
  for (std::size_t i = 0; i < text.size(); ++i) text[i] = forest.class_of(symbols[i]);
  trees::Scan scan;
  tables.scan(text, scan);
  rules::Transducer lattice;
  lattice.add_states(text.size() + 1);
  lattice.set_start(fst::state_at(0));
  lattice.set_final(fst::state_at(text.size()));
  std::vector<float> costs(forest.outputs().size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto offer = [&](fst::Label output, float cost) {
      lattice.add_arc(fst::state_at(i), {text[i], output, {cost}, fst::state_at(i + 1)});
    };
    const std::span<const fst::Label> outputs = tables.outputs(text[i]);
    tables.costs(scan, i, text[i], costs);
    for (std::size_t j = 0; j < outputs.size(); ++j) offer(outputs[j], costs[j]);
    if (outputs.empty()) offer(names.add(symbols[i]), 0);
  }
  return lattice;
}

void add_realize(Command command) {
  struct Options {
    std::string path;
    std::string input = "-";
    std::size_t count = 1;
  };
  const auto options = std::make_shared<Options>();
  command.option("trees", options->path, "A tree file").named("FILE").required();
  command.option("-i,--input", options->input, "One string of spaced symbols a line").named("FILE");
  command.option("--nbest", options->count, "How many different outputs").between(1, 100000);
  command.footer("Each input line gives one line of outputs and their costs, separated by tabs.");
  command.on_run([options] {
    const trees::Forest forest = read_forest(options->path);
    ImageWriter writer;
    trees::FrozenForest::write(forest, "forest", writer);
    const Image image = writer.image();
    const trees::FrozenForest tables(image, "forest");
    fst::SymbolTable names = forest.outputs();
    const TextFile strings = read_text_file(options->input);
    for (const Line& line : lines_of(strings)) {
      print_line(ranked_outputs(realizations(forest, tables, line.text, names), options->count, {},
                                [&](const fst::Labels& labels) { return names.text(labels); }));
    }
  });
}

}  // namespace

void add_trees_commands(Command root) {
  add_tree_training(root.subcommand("train"));
  Command algebra = root.subcommand("fst");
  add_compile_trees(algebra.subcommand("trees", "Compile decision trees to a transducer"));
  add_realize(algebra.subcommand("realize", "Pass strings through decision trees"));
}

}  // namespace langdu::cli
