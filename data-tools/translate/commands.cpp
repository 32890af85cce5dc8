#include "data-tools/translate/commands.h"

#include <fmt/core.h>

#include <memory>

#include "core/fst/att.h"
#include "data-tools/cli/output.h"
#include "data-tools/read/input.h"
#include "data-tools/translate/eval_commands.h"
#include "data-tools/translate/lattice_stream.h"
#include "data-tools/translate/tokenizer.h"
#include "data-tools/translate/train_command.h"
#include "models/translation/export.h"

namespace langdu::cli {
namespace {

constexpr const char* kTranslatorHelp = "From `langdu train translation`";

struct TranslationJob {
  std::string model;
  Input input;
  EngineOptions engine;
  double lattice_scale = 1;
  std::size_t nbest = 0;
  bool lattices = false;
  bool steps = false;
  bool no_reorder = false;
  bool drop_unknown = false;
};

void print_translations(const std::vector<translation::Translation>& translations,
                        const TranslationJob& job, translation::Spacing spacing) {
  std::string line;
  for (const translation::Translation& found : translations) {
    if (job.steps) {
      line += fmt::format("{}\t{}\t{}\t", translation::join_words(found.source),
                          translation::join_words(found.chosen), found.tree);
    }
    line += translation::join_words(found.target, spacing) + '\t';
    if (job.nbest > 0) line += fmt::format("{:.3f}\t", found.cost);
  }
  line.pop_back();
  print_line(line);
}

void translate_input(const TranslationJob& job) {
  const translation::Translator translator(job.model);
  const translation::Model& model = translator.model();
  const translation::TranslationOptions options{
      std::max<std::size_t>(job.nbest, 1), !job.no_reorder, !job.drop_unknown, job.lattice_scale};
  if (job.lattices) {
    LatticeStream stream([&](const WordLattice& lattice) {
      print_translations(translator.translate(lattice.machine, lattice.names, options), job,
                         model.target.spacing);
    });
    job.input.for_each_line([&](std::string_view line) { stream.add_line(line); });
    return stream.finish();
  }
  Tokenizer tokenizer(job.engine);
  job.input.for_each_line([&](std::string_view line) {
    print_translations(translator.translate(tokenizer.words(line, model.source.spacing), options),
                       job, model.target.spacing);
  });
}

void add_translate_command(Command root) {
  auto job = std::make_shared<TranslationJob>();
  Command command = root.subcommand("translate", "Translate each line with a trained model");
  command.option("translator", job->model, kTranslatorHelp).required().named("MODEL");
  job->input.declare(command);
  command
      .option("--nbest", job->nbest, "Print up to N translations, each with its cost, on the line")
      .between(1, 100)
      .named("N");
  command.flag("--steps", job->steps, "First print the source, the lexical choice and the tree");
  command.flag("--no-reorder", job->no_reorder, "Leave the target words in the source's order");
  command.flag("--drop-unknown", job->drop_unknown, "Leave out unknown words, instead of copying");
  command.flag("--lattice", job->lattices,
               "Read word lattices: AT&T text, an empty line after each");
  command.option("--lattice-scale", job->lattice_scale, "Multiplies the lattices' costs")
      .between(0, 1e6);
  job->engine.declare(command);
  command.footer(
      "To voice English prompts in Mandarin: langdu translate en-zh.model | langdu read");
  command.on_run([job] { translate_input(*job); });
}

void add_translation_export(Command root) {
  struct Export {
    std::string model;
    std::string part = "choice";
    std::string output;
    std::string symbols;
  };
  auto job = std::make_shared<Export>();
  Command command = root.subcommand("fst").subcommand("translation", "Export a translation model");
  command.option("model", job->model, kTranslatorHelp).required().named("MODEL");
  command.option("--part", job->part, "Which machine of the cascade")
      .one_of({"choice", "reordering", "brackets", "target"});
  command.option("-o,--output", job->output, "Write here, not to standard output").named("FILE");
  command.option("--write-symbols", job->symbols, "Write the symbol table, for OpenFst")
      .named("FILE");
  command.on_run([job] {
    const translation::Model model = translation::Model::open(job->model);
    const translation::Exporter exporter(model);
    const fst::Fst<fst::Tropical> machine = job->part == "choice"       ? exporter.choice()
                                            : job->part == "reordering" ? exporter.reordering()
                                            : job->part == "brackets"   ? exporter.brackets()
                                                                        : exporter.target();
    write_output(job->output, fst::att_text(machine, &exporter.symbols()));
    if (!job->symbols.empty()) write_output(job->symbols, fst::att_text(exporter.symbols()));
  });
}

}  // namespace

void add_translate_commands(Command root) {
  add_train_translation_command(root);
  add_translate_command(root);
  add_translation_export(root);
  eval::add_translation_measures(root);
}

}  // namespace langdu::cli
