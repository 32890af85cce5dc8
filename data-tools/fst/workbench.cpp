#include "data-tools/fst/workbench.h"

#include <fmt/core.h>
#include <algorithm>
#include <utility>

#include "core/text/fields.h"

namespace langdu::cli {

std::shared_ptr<Workbench> Workbench::declare(Command command, std::size_t least,
                                              std::size_t most) {
  auto bench = std::make_shared<Workbench>();
  bench->least_ = least;
  bench->most_ = most;
  if (most > 0) {
    const char* const help = most == 1 ? "A machine in AT&T text; standard input by default"
                                       : "Machines in AT&T text; - is standard input";
    command.option(most == 1 ? "machine" : "machines", bench->paths_, help).named("FILE");
  }
  command.option("-o,--output", bench->output_, "Write here, not to standard output").named("FILE");
  command.flag("--numeric", bench->numeric_, "Labels are numbers and 0 is epsilon, not <eps>");
  return bench;
}

void Workbench::declare_semiring(Command command) {
  command.option("--semiring", semiring_, "What the weights mean")
      .one_of({"tropical", "log", "probability"});
}

void Workbench::declare_limit(Command command) {
  command.option("--max-states", limit_.states, "Give up beyond this many states");
  command.option("--max-arcs", limit_.arcs, "Give up beyond this many arcs");
}

std::vector<fst::Fst<fst::Tropical>> Workbench::read_costs() {
  std::vector<fst::Fst<fst::Tropical>> costs;
  in_semiring([&]<class W>(W) {
    for (fst::Fst<W>& machine : read_machines<W>()) {
      costs.push_back(fst::convert<fst::Tropical>(std::move(machine)));
    }
  });
  return costs;
}

fst::Labels Workbench::parse_labels(std::string_view text, const Place& place) {
  fst::Labels labels;
  for (const std::string_view field : split_at_spaces(text)) {
    labels.push_back(fst::parse_label(field, place, symbols()));
  }
  return labels;
}

std::string Workbench::text_of(const fst::Labels& labels) const {
  if (!numeric_) return symbols_.text(labels);
  std::string text;
  for (const fst::Label label : labels) text += fmt::format("{}{}", text.empty() ? "" : " ", label);
  return text;
}

bool Workbench::reads_standard_input() const {
  return std::find(paths_.begin(), paths_.end(), "-") != paths_.end();
}

std::vector<TextFile> Workbench::read_files() const {
  const std::vector<std::string> paths =
      paths_.empty() && most_ == 1 ? std::vector<std::string>{"-"} : paths_;
  if (paths.size() < least_ || paths.size() > most_) {
    throw Error(Fault::kArgument,
                fmt::format("expected {}{} machine{}, found {}", least_ == most_ ? "" : "at least ",
                            least_, least_ == 1 ? "" : "s", paths.size()));
  }
  if (std::count(paths.begin(), paths.end(), "-") > 1) {
    throw Error(Fault::kArgument, "only one machine can come from standard input");
  }
  std::vector<TextFile> files;
  files.reserve(paths.size());
  for (const std::string& path : paths) files.push_back(read_text_file(path));
  return files;
}

}  // namespace langdu::cli
