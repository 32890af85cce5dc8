#include "data-tools/explain/commands.h"

#include <fmt/core.h>
#include <unistd.h>

#include <memory>
#include <optional>

#include "capi/boundary.h"
#include "data-tools/cli/output.h"
#include "data-tools/explain/page.h"
#include "data-tools/read/reading.h"

namespace langdu::cli {
namespace {

// Each makes about a kilobyte of the page, and a browser has to lay it all out.
constexpr std::size_t kMostExplainedCharacters = 10'000;

struct ExplainOptions {
  TextOptions text;
  std::string output;
};

// The C API gives a reading's outcome. To retrace it takes the stages themselves.
std::string page_for(const TextOptions& options) {
  std::optional<Explainer> explainer;
  explain::Page page;
  std::size_t characters = 0;
  const auto add_to_page = [&](Engine& engine, std::string& /*room*/) {
    const Reader& reader = engine.reader()->reader;
    characters += reader.utterance().characters.size();
    if (characters > kMostExplainedCharacters) {
      throw Error(Fault::kLimit, fmt::format("a page explains at most {} characters; for a corpus, "
                                             "try 'langdu read --report'",
                                             kMostExplainedCharacters));
    }
    engine.format("ipa");  // Computes every layer.
    if (!explainer) explainer.emplace(reader.engine());
    page.add(explainer->explain(reader.utterance()));
    return std::string_view();
  };
  read_all(options, {}, {.render = add_to_page, .skips_empty_text = true, .prints = false});
  if (page.empty()) throw Error(Fault::kInput, "there is no text to explain");
  return page.html();
}

void write_page(const ExplainOptions& options) {
  if (options.output.empty() && ::isatty(STDOUT_FILENO) != 0) {
    throw Error(Fault::kArgument, "say where the page is to go: -o page.html");
  }
  options.text.input.check_output_path(options.output);
  write_output(options.output, page_for(options.text));
}

}  // namespace

void add_explain_commands(Command root) {
  const auto options = std::make_shared<ExplainOptions>();
  Command command =
      root.subcommand("explain", "Write a web page that shows why a text is read as it is");
  options->text.declare(command);
  command.option("-o,--output", options->output, "The page; by default, standard output")
      .named("FILE");
  command.footer("Example: langdu explain 小老鼠在银行门口等一会儿。 -o page.html");
  command.on_run([options] { write_page(*options); });
}

}  // namespace langdu::cli
