#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/fst/att.h"
#include "data-tools/cli/command.h"
#include "data-tools/cli/output.h"

namespace langdu::cli {

/// What the `langdu fst` commands share: their common options, and one table for the symbols of all
/// the machines that a command reads.
class Workbench {
 public:
  /// Declares the common options, and from `least` to `most` machines as arguments. A single
  /// machine is standard input by default.
  static std::shared_ptr<Workbench> declare(Command command, std::size_t least, std::size_t most);

  void declare_semiring(Command command);
  void declare_limit(Command command);

  /// Calls `action` with the weight one of the chosen semiring.
  template <class Action>
  void in_semiring(Action action) const {
    if (semiring_ == "log") return action(fst::Log::one());
    if (semiring_ == "probability") return action(fst::Probability::one());
    action(fst::Tropical::one());
  }

  template <class W>
  std::vector<fst::Fst<W>> read_machines() {
    std::vector<fst::Fst<W>> machines;
    for (const TextFile& file : read_files()) machines.push_back(fst::read_att<W>(file, symbols()));
    return machines;
  }

  /// The machines in the tropical semiring, each weight keeping its cost.
  std::vector<fst::Fst<fst::Tropical>> read_costs();

  void write(std::string_view text) const { write_output(output_, text); }

  /// Symbols separated by spaces.
  fst::Labels parse_labels(std::string_view text, const Place& place);
  std::string text_of(const fst::Labels& labels) const;

  /// Null if labels are numbers.
  fst::SymbolTable* symbols() { return numeric_ ? nullptr : &symbols_; }
  const fst::Limit& limit() const { return limit_; }
  bool reads_standard_input() const;

 private:
  std::vector<TextFile> read_files() const;

  std::size_t least_ = 0;
  std::size_t most_ = 0;
  std::vector<std::string> paths_;
  std::string output_;
  std::string semiring_ = "tropical";
  bool numeric_ = false;
  fst::Limit limit_;
  fst::SymbolTable symbols_;
};

}  // namespace langdu::cli
