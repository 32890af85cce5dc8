#include "data-tools/rules/commands.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "core/fst/att.h"
#include "core/rules/compiler.h"
#include "core/rules/rewriter.h"
#include "data-tools/cli/output.h"
#include "data-tools/rules/spelled_machine.h"

namespace langdu::cli {
namespace {

struct RulesOptions {
  std::string rule_path;
  std::string export_name;
  std::string input_path = "-";
  std::string output_path;
  std::string symbols_path;
  std::size_t result_count = 0;
  Decoding decoding;
};

rules::RuleFile read_rules(const RulesOptions& options) {
  rules::RuleFile file(read_text_file(options.rule_path), rules::disk_resolver());
  if (options.export_name.empty() && file.rules().empty()) {
    throw Error(Fault::kArgument,
                options.rule_path + " has no rules; choose one of its exports with --export");
  }
  return file;
}

void compile_rules(const RulesOptions& options) {
  const rules::RuleFile file = read_rules(options);
  rules::Compiler compiler(file);
  const rules::Transducer machine =
      options.export_name.empty() ? compiler.compile(file.rules())
                                  : compiler.compile(rules::exported(file, options.export_name));
  fst::SymbolTable symbols;
  const rules::Transducer spelled = rules::spell_out(machine, compiler.alphabet(), symbols);
  write_output(options.output_path, fst::att_text(spelled, &symbols));
  if (!options.symbols_path.empty()) write_output(options.symbols_path, fst::att_text(symbols));
}

void rewrite_lines(const RulesOptions& options) {
  const rules::Rewriter rewriter(read_rules(options), options.export_name);
  const TextFile input = read_text_file(options.input_path, options.decoding);
  std::vector<Place> rejected;
  for (const Line& line : lines_of(input)) {
    const auto results = rules::blaming(line.place, [&] {
      return rewriter.rewrite(line.text, std::max<std::size_t>(options.result_count, 1));
    });
    if (results.empty()) rejected.push_back(line.place);
    if (options.result_count == 0) {
      print_line(results.empty() ? "" : results[0].text);
      continue;
    }
    for (const rules::Rewriting& result : results) {
      print_line(fmt::format("{}\t{}\t{:g}", line.text, result.text, result.cost));
    }
  }
  if (rejected.empty()) return;
  flush_output();
  throw Error(rejected[0],
              fmt::format("the rules do not accept this line ({} in all)", rejected.size()));
}

void add_rule_arguments(Command& command, RulesOptions& options) {
  command.option("rules", options.rule_path, "The rule file").required().named("FILE");
  command.option("--export", options.export_name, "Use this export, not the cascade of rules")
      .named("NAME");
}

}  // namespace

void add_rules_commands(Command root) {
  Command fst = root.subcommand("fst");
  const auto options = std::make_shared<RulesOptions>();

  Command compile = fst.subcommand("rules", "Compile a file of rewrite rules to a transducer");
  add_rule_arguments(compile, *options);
  compile.option("-o,--output", options->output_path, "Write here, not to standard output")
      .named("FILE");
  compile.option("--write-symbols", options->symbols_path, "Write the symbol table, for OpenFst")
      .named("FILE");
  compile.on_run([options] { compile_rules(*options); });

  Command rewrite = fst.subcommand("rewrite", "Apply a file of rewrite rules to each line");
  add_rule_arguments(rewrite, *options);
  rewrite.option("-i,--input", options->input_path, "Read this, not standard input").named("FILE");
  rewrite
      .option("--encoding", options->decoding.encoding,
              "The input's encoding; detected if not given")
      .named("NAME");
  rewrite.option("--nbest", options->result_count, "Print up to N rows of line, result and cost")
      .between(1, 100000)
      .named("N");
  rewrite.footer("Example: echo 'lao3 shu3' | langdu fst rewrite tones.rules");
  rewrite.on_run([options] { rewrite_lines(*options); });
}

}  // namespace langdu::cli
