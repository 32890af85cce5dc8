#include "data-tools/eval/run.h"

#include <unordered_set>

#include "core/text/table.h"
#include "data-tools/cli/output.h"

namespace langdu::eval {

void Run::declare_common(cli::Command command) {
  command
      .option("-f,--format", format, "The default is table, or what the name of --output ends in")
      .one_of({"table", "json", "html"});
  command.option("-o,--output", output, "Write the report to a file").named("FILE");
  command.option("--encoding", decoding.encoding, "The files' encoding; the default detects it")
      .named("NAME");
  engine.declare(command);
}

void Run::declare_vocabulary(cli::Command command) {
  command
      .option("--vocabulary", vocabulary,
              "The known words, first on each line; the default is the model's dictionary")
      .named("FILE");
}

corpora::SegmentedCorpus Run::read_segmented(const std::string& path) const {
  corpora::SegmentedCorpus corpus = corpora::read_segmented(read(path));
  require_sentences(corpus.sentences.size(), corpus.name);
  return corpus;
}

Vocabulary Run::known_words(OwnSystem& own) const {
  if (vocabulary.empty()) return [&own](std::string_view word) { return own.has_word(word); };
  const Table table(read(vocabulary), {.columns = {{{"word"}}}, .spaces_may_separate = true});
  std::unordered_set<std::string> words;
  for (const Row& row : table.rows()) words.emplace(row.fields[0]);
  return [known = std::move(words)](std::string_view word) {
    return known.contains(std::string(word));
  };
}

void Run::write(const Report& report) const {
  const auto chosen = [&](const std::string& name) {
    return format.empty() ? output.ends_with("." + name) : format == name;
  };
  cli::write_output(output, chosen("json")   ? to_json(report)
                            : chosen("html") ? to_html(report)
                                             : to_table(report));
}

std::shared_ptr<Run> declare_measure(cli::Command command, const std::string& reference_help,
                                     const std::string& system_help,
                                     std::function<Report(const Trial&)> score) {
  auto run = std::make_shared<Run>();
  command.option("references", run->references, reference_help).named("FILE").required();
  command
      .option("--system", run->systems,
              "Score this output instead of langdu's, once or for each reference: " + system_help)
      .named("FILE");
  command.option("--errors", run->detail.errors, "How many of the commonest errors to list");
  command.option("--examples", run->detail.examples, "How many examples to give of each");
  command.option("--kind", run->detail.kind, "List only errors whose kind contains this");
  run->declare_common(command);
  command.on_run([run, score = std::move(score)] {
    std::vector<std::string> systems = run->systems;
    if (systems.size() > 1 && systems.size() != run->references.size()) {
      throw Error(Fault::kArgument, "give --system once, or once for each reference");
    }
    systems.resize(run->references.size(), systems.empty() ? "" : run->systems.front());
    run->engine.encoding = run->decoding.encoding;
    OwnSystem own(run->engine);
    Report report;
    for (std::size_t i = 0; i < systems.size(); ++i) {
      merge(report, score({*run, run->references[i], systems[i], own}));
    }
    run->write(report);
  });
  return run;
}

void require_sentences(std::size_t count, std::string_view file) {
  if (count == 0) throw Error(Place{file}, "has no sentences");
}

}  // namespace langdu::eval
