#pragma once

#include <functional>
#include <string>
#include <vector>

#include "data-tools/cli/command.h"

namespace langdu::cli {

struct ArgumentOutline {
  std::vector<std::string> flags;  ///< "-o", "--output"; none if it is positional only.
  std::string position;            ///< Its name as a positional argument, if it may be one.
  std::string placeholder;         ///< Empty if it takes no value.
  std::vector<std::string> choices;
  std::string default_value;
  std::string help;
  bool is_required = false;
  bool repeats = false;
};

struct CommandOutline {
  std::string path;  ///< As it is typed: "langdu eval names".
  std::string name;
  std::string summary;
  std::string footer;
  std::vector<ArgumentOutline> arguments;
  std::vector<CommandOutline> subcommands;

  /// Visits this command and all below it, each before its own subcommands.
  void for_each(const std::function<void(const CommandOutline&)>& visit) const {
    visit(*this);
    for (const CommandOutline& subcommand : subcommands) subcommand.for_each(visit);
  }
};

/// What `run` would accept, given the same function.
CommandOutline outline_of(const std::function<void(Command)>& declare);

}  // namespace langdu::cli
