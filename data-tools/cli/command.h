#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace langdu::cli {

/// An option or a positional argument that is being declared.
class Argument {
 public:
  explicit Argument(CLI::Option* option) : option_(option) {}

  Argument required();
  Argument one_of(const std::vector<std::string>& choices);
  Argument between(double least, double most);
  /// What the help calls the value, such as FILE.
  Argument named(const std::string& placeholder);

 private:
  CLI::Option* option_;
};

/// A command that is being declared. It keeps CLI11, which takes many seconds to compile, in one
/// source file. Names that begin with a dash are options ("-o,--output"), the others positional.
/// The variables must outlive the parse: keep them in a shared_ptr that the action holds.
class Command {
 public:
  explicit Command(CLI::App* app) : app_(app) {}

  /// Adds the subcommand, or returns the one that has this name already.
  Command subcommand(const std::string& name, const std::string& summary = "");

  Argument option(const std::string& names, std::string& value, const std::string& help);
  Argument option(const std::string& names, std::size_t& value, const std::string& help);
  Argument option(const std::string& names, double& value, const std::string& help);
  /// An option that may be repeated, or a positional argument that takes all that remain.
  Argument option(const std::string& names, std::vector<std::string>& values,
                  const std::string& help);
  void flag(const std::string& names, bool& value, const std::string& help);

  /// Text that ends the help, such as an example.
  void footer(const std::string& text);

  /// The action reports failure by throwing. Fault::kArgument is bad usage.
  void on_run(std::function<void()> action);

 private:
  CLI::App* app_;
};

/// Declares the commands, parses the arguments and runs what they name. Returns the exit status:
/// 0 done, 1 bad input or data, 2 bad usage.
int run(int argc, const char* const* argv, const std::function<void(Command)>& declare);

}  // namespace langdu::cli
