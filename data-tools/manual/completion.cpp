#include "data-tools/manual/completion.h"

#include <fmt/core.h>

namespace langdu::cli {
namespace {

// Bash splits --format=json at the sign, and without any reply offers files.
constexpr std::string_view kBashFunction = R"sh(
_langdu() {
  local command=langdu current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local word words
  for word in "${COMP_WORDS[@]:1:COMP_CWORD - 1}"; do
    _langdu_words "$command $word:" && command+=" $word"
  done
  [[ $current == = ]] && current=
  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
  if [[ $previous != -?* ]] || ! _langdu_words "$command:$previous"; then
    if [[ $current == -* ]]; then _langdu_words "$command:-"; else _langdu_words "$command:"; fi
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _langdu langdu
)sh";

constexpr std::string_view kZshDispatch = R"sh(
if [[ $funcstack[1] == _langdu ]]; then _langdu_main "$@"; else compdef _langdu_main langdu; fi
)sh";

constexpr std::string_view kFishFunction = R"sh(
function __langdu_is
    set -l typed langdu
    for word in (commandline -opc)[2..-1]
        contains -- "$typed $word" $__langdu_commands; and set typed "$typed $word"
    end
    test "$typed" = "$argv"
end
)sh";

std::string spaced(const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) text += word + " ";
  return text.substr(0, text.size() - 1);
}

// A choice such as | would mean something else to the shell.
std::vector<std::string> offered(const ArgumentOutline& argument) {
  std::vector<std::string> choices = argument.choices;
  std::erase_if(choices, [](const std::string& choice) {
    return choice.find_first_of("|;&<>()") != std::string::npos;
  });
  return choices;
}

std::string backslashed(std::string_view text, std::string_view special) {
  std::string escaped;
  for (const char byte : text) {
    if (special.find(byte) != std::string_view::npos) escaped += '\\';
    escaped += byte == '\n' ? ' ' : byte;
  }
  return escaped;
}

std::string zsh_string(std::string_view text) { return '"' + backslashed(text, "\"\\$`") + '"'; }
std::string fish_string(std::string_view text) { return "'" + backslashed(text, "'\\") + "'"; }

// A key is a command, a colon, and what comes before or begins the word: an option, "-" or nothing.
std::string bash_cases(const CommandOutline& command) {
  std::string cases;
  const auto add = [&](std::string_view key, const std::vector<std::string>& words) {
    cases += fmt::format("    '{}:{}') words='{}' ;;\n", command.path, key, spaced(words));
  };
  std::vector<std::string> words;
  std::vector<std::string> flags;
  for (const CommandOutline& subcommand : command.subcommands) words.push_back(subcommand.name);
  for (const ArgumentOutline& argument : command.arguments) {
    if (!argument.position.empty()) {
      words.insert(words.end(), argument.choices.begin(), argument.choices.end());
    }
    for (const std::string& flag : argument.flags) {
      flags.push_back(flag);
      if (!argument.placeholder.empty()) add(flag, offered(argument));
    }
  }
  add("", words);
  add("-", flags);
  return cases;
}

std::vector<std::string> zsh_specifications(const ArgumentOutline& argument) {
  const std::string value =
      fmt::format(":{}:{}", backslashed(argument.placeholder, ":"),
                  argument.choices.empty() ? "_files" : "(" + spaced(offered(argument)) + ")");
  const std::string_view star = argument.repeats ? "*" : "";
  std::vector<std::string> specifications;
  if (!argument.position.empty()) specifications.push_back(std::string(star) + value);
  const bool has_value = !argument.placeholder.empty();
  for (const std::string& flag : argument.flags) {
    specifications.push_back(
        fmt::format("{}{}{}[{}]{}", star, flag, has_value && flag.starts_with("--") ? "=" : "",
                    backslashed(argument.help, "[]:"), has_value ? value : ""));
  }
  return specifications;
}

std::string zsh_function(const CommandOutline& command, const std::string& name) {
  std::string text = name + "() {\n  local context state state_descr line\n  _arguments";
  for (const ArgumentOutline& argument : command.arguments) {
    for (const std::string& specification : zsh_specifications(argument)) {
      text += " \\\n    " + zsh_string(specification);
    }
  }
  if (command.subcommands.empty()) return text + "\n}\n";

  std::string summaries;
  std::string below;
  for (const CommandOutline& subcommand : command.subcommands) {
    summaries += "\n    " + zsh_string(subcommand.name + ":" + subcommand.summary);
    below += zsh_function(subcommand, name + "_" + subcommand.name);
  }
  return fmt::format(R"sh({0} ':command:->command' '*::argument:->argument' && return
  local -a subcommands=({1})
  case $state in
    command) _describe command subcommands ;;
    argument) (( $+functions[{2}_$line[1]] )) && {2}_$line[1] ;;
  esac
}}
{3})sh",
                     text, summaries, name, below);
}

std::string fish_lines(const CommandOutline& command) {
  std::string lines = fmt::format("set -a __langdu_commands '{}'\n", command.path);
  const auto add = [&](std::string_view how, std::string_view help) {
    lines += fmt::format("complete -c langdu -n '__langdu_is {}' {} -d {}\n", command.path, how,
                         fish_string(help));
  };
  for (const CommandOutline& sub : command.subcommands) add("-f -a " + sub.name, sub.summary);
  for (const ArgumentOutline& argument : command.arguments) {
    const std::string choices = "-f -a " + fish_string(spaced(offered(argument)));
    if (!argument.position.empty() && !argument.choices.empty()) add(choices, argument.help);
    std::vector<std::string> how;
    for (const std::string& flag : argument.flags) {
      how.push_back(flag.starts_with("--") ? "-l " + flag.substr(2) : "-s " + flag.substr(1));
    }
    if (how.empty()) continue;
    if (!argument.placeholder.empty()) how.emplace_back("-r");
    if (!argument.choices.empty()) how.push_back(choices);
    add(spaced(how), argument.help);
  }
  return lines;
}

}  // namespace

std::string bash_completion(const CommandOutline& root) {
  std::string script = "_langdu_words() {\n  case $1 in\n";
  root.for_each([&](const CommandOutline& command) { script += bash_cases(command); });
  return script.append("    *) return 1 ;;\n  esac\n}\n").append(kBashFunction);
}

std::string zsh_completion(const CommandOutline& root) {
  return ("#compdef langdu\n" + zsh_function(root, "_langdu_main")).append(kZshDispatch);
}

std::string fish_completion(const CommandOutline& root) {
  std::string script = "set -g __langdu_commands\n";
  root.for_each([&](const CommandOutline& command) { script += fish_lines(command); });
  return script.append(kFishFunction);
}

}  // namespace langdu::cli
