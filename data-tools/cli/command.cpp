#include "data-tools/cli/command.h"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <cstdio>

#include "core/error.h"
#include "data-tools/cli/outline.h"
#include "data-tools/cli/output.h"

namespace langdu::cli {
namespace {

enum ExitStatus { kDone = 0, kBadInput = 1, kBadUsage = 2 };

ExitStatus fail(ExitStatus status, std::string_view message) {
  std::fflush(stdout);
  std::fputs(fmt::format("langdu: {}\n", message).c_str(), stderr);
  return status;
}

// The innermost command that the arguments name, as it would be typed.
std::string command_path(const CLI::App& app) {
  const std::vector<CLI::App*> chosen = app.get_subcommands();
  return chosen.empty() ? app.get_name() : app.get_name() + " " + command_path(*chosen.front());
}

void declare_root(CLI::App& app, const std::function<void(Command)>& declare) {
  app.name("langdu")->description("The text front end of a Mandarin speech synthesizer.");
  app.set_version_flag("--version", "langdu " LANGDU_VERSION);
  declare(Command(&app));
}

ArgumentOutline outline_argument(const CLI::Option& option) {
  ArgumentOutline outline;
  for (const std::string& name : option.get_snames()) outline.flags.push_back("-" + name);
  for (const std::string& name : option.get_lnames()) outline.flags.push_back("--" + name);
  if (option.get_positional()) outline.position = option.get_name(true);
  outline.help = option.get_description();
  outline.is_required = option.get_required();
  if (option.get_items_expected_max() == 0) return outline;

  // CLI11 keeps the choices only in the type's name, as in TEXT:{cn,tw}.
  const std::string type = option.get_type_name();
  const std::size_t open = type.find(":{");
  outline.placeholder = type.substr(0, open);
  if (open != std::string::npos) {
    outline.choices = CLI::detail::split(type.substr(open + 2, type.rfind('}') - open - 2), ',');
  }
  outline.default_value = option.get_default_str();
  outline.repeats = option.get_multi_option_policy() == CLI::MultiOptionPolicy::TakeAll;
  return outline;
}

CommandOutline outline_command(const CLI::App& app, const std::string& path) {
  CommandOutline outline{path, app.get_name(), app.get_description(), app.get_footer(), {}, {}};
  for (const CLI::Option* option : app.get_options()) {
    outline.arguments.push_back(outline_argument(*option));
  }
  for (const CLI::App* sub : app.get_subcommands([](const CLI::App*) { return true; })) {
    outline.subcommands.push_back(outline_command(*sub, path + " " + sub->get_name()));
  }
  return outline;
}

}  // namespace

Argument Argument::required() { return Argument(option_->required()->default_str("")); }

Argument Argument::one_of(const std::vector<std::string>& choices) {
  return Argument(option_->check(CLI::IsMember(choices)));
}

Argument Argument::between(double least, double most) {
  const auto complaint = [least, most](const std::string& text) {
    double value = 0;
    const bool fits = CLI::detail::lexical_cast(text, value) && value >= least && value <= most;
    return fits ? "" : fmt::format("{} is not a number from {} to {}", text, least, most);
  };
  return Argument(option_->check(complaint));
}

Argument Argument::named(const std::string& placeholder) {
  return Argument(option_->type_name(placeholder));
}

Command Command::subcommand(const std::string& name, const std::string& summary) {
  const auto existing = app_->get_subcommands([&](CLI::App* sub) { return sub->check_name(name); });
  if (!existing.empty()) return Command(existing.front());
  app_->require_subcommand(1);
  return Command(app_->add_subcommand(name, summary)->require_subcommand(0, 0)->footer(""));
}

Argument Command::option(const std::string& names, std::string& value, const std::string& help) {
  return Argument(app_->add_option(names, value, help)->capture_default_str());
}

Argument Command::option(const std::string& names, std::size_t& value, const std::string& help) {
  const auto complaint = [](const std::string& text) {
    return text.starts_with('-') ? text + " is negative" : "";
  };
  CLI::Option* const added = app_->add_option(names, value, help);
  return Argument(added->capture_default_str()->check(complaint)->type_name("N"));
}

Argument Command::option(const std::string& names, double& value, const std::string& help) {
  return Argument(app_->add_option(names, value, help)->capture_default_str()->type_name("X"));
}

Argument Command::option(const std::string& names, std::vector<std::string>& values,
                         const std::string& help) {
  // Not CLI11's own vectors, which split an argument in square brackets at its commas.
  CLI::Option* const added = app_->add_option(
      names,
      [&values](const CLI::results_t& results) {
        values = results;
        return true;
      },
      help);
  added->type_name("TEXT")->take_all();
  if (!names.starts_with('-')) {
    added->expected(CLI::detail::expected_max_vector_size, CLI::detail::expected_max_vector_size);
  }
  return Argument(added->allow_extra_args(false));
}

void Command::flag(const std::string& names, bool& value, const std::string& help) {
  app_->add_flag(names, value, help);
}

void Command::footer(const std::string& text) { app_->footer(text); }

void Command::on_run(std::function<void()> action) { app_->callback(std::move(action)); }

CommandOutline outline_of(const std::function<void(Command)>& declare) {
  CLI::App app;
  declare_root(app, declare);
  return outline_command(app, app.get_name());
}

int run(int argc, const char* const* argv, const std::function<void(Command)>& declare) {
  CLI::App app;
  try {
    declare_root(app, declare);
    app.parse(argc, argv);
    flush_output();
    return kDone;
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    const std::vector<std::string> unknown = app.remaining(true);
    const std::string cause = unknown.empty() ? error.what() : "unexpected " + unknown.front();
    return fail(kBadUsage, fmt::format("{}\nTry '{} --help'.", cause, command_path(app)));
  } catch (const Error& error) {
    return fail(error.fault() == Fault::kArgument ? kBadUsage : kBadInput, error.what());
  } catch (const std::bad_alloc&) {
    return fail(kBadInput, "out of memory");
  } catch (const std::exception& error) {
    return fail(kBadInput, error.what());
  }
}

}  // namespace langdu::cli
