#include "data-tools/manual/manual_page.h"

#include <fmt/core.h>

#include "core/text/utf8.h"

namespace langdu::cli {
namespace {

constexpr std::string_view kOpening = R"roff(.TH LANGDU 1 "" "langdu )roff" LANGDU_VERSION R"roff("
.nh
.ad l
.SH NAME
langdu \- the text front end of a Mandarin speech synthesizer
.SH SYNOPSIS
.B langdu
.I COMMAND
[\fIOPTION\fR...] [\fIARGUMENT\fR...]
.SH DESCRIPTION
.B langdu read
turns Chinese text into words, pinyin, spoken tones, breaks and phones.
The other commands edit its lexicon, and train, compile and measure its models.
Each prints its own part of this page when given
.BR \-\-help .
)roff";

constexpr std::string_view kClosing = R"roff(.SH ENVIRONMENT
.TP
.B LANGDU_MODEL
An image or a SQLite lexicon to use in place of the installed model.
.SH FILES
.TP
.I share/langdu/langdu.image
The model, below the prefix in which the command lies.
.TP
.I share/langdu/langdu.sqlite
The lexicon that it was compiled from.
.SH EXIT STATUS
0 when done, 1 for bad input or data, 2 for bad usage.
)roff";

std::string roff_text(std::string_view text) {
  std::string escaped = "\\&";  // A dot that begins a line would make it a request.
  for (const char32_t code : to_utf32(text)) {
    switch (code) {
      case '\\': escaped += "\\e"; break;
      case '-': escaped += "\\-"; break;
      case '\'': escaped += "\\(aq"; break;
      case '\n': escaped += "\n.br\n\\&"; break;
      default:
        escaped += code < 0x80 ? to_utf8(code)
                               : fmt::format("\\[u{:04X}]", static_cast<std::uint32_t>(code));
    }
  }
  return escaped;
}

std::string usage_of(const CommandOutline& command) {
  std::string usage = command.path + (command.subcommands.empty() ? " [OPTION...]" : " COMMAND");
  for (const ArgumentOutline& argument : command.arguments) {
    if (argument.position.empty()) {
      if (argument.is_required) usage += " " + argument.flags.back() + " " + argument.placeholder;
    } else {
      const std::string name = argument.position + (argument.repeats ? "..." : "");
      usage += argument.is_required ? " " + name : " [" + name + "]";
    }
  }
  return usage;
}

std::string argument_entry(const ArgumentOutline& argument) {
  std::string term = argument.position.empty() ? "" : "\\fI" + roff_text(argument.position);
  for (const std::string& flag : argument.flags) {
    term += (term.empty() ? "\\fB" : "\\fR, \\fB") + roff_text(flag);
  }
  if (!argument.flags.empty() && !argument.placeholder.empty()) {
    term += " \\fI" + roff_text(argument.placeholder);
  }
  std::string help = argument.help;
  for (const std::string& choice : argument.choices) {
    help += (&choice == &argument.choices.front() ? "\nOne of: " : ", ") + choice;
  }
  if (!argument.default_value.empty()) help += "\nDefault: " + argument.default_value;
  return fmt::format(".TP\n{}\\fR\n{}\n", term, roff_text(help));
}

std::string command_section(const CommandOutline& command) {
  std::string section = fmt::format(".SS {}\n{}\n.PP\n{}\n", roff_text(command.path),
                                    roff_text(command.summary), roff_text(usage_of(command)));
  for (const ArgumentOutline& argument : command.arguments) {
    const bool is_help = !argument.flags.empty() && argument.flags.back() == "--help";
    if (!is_help) section += argument_entry(argument);
  }
  if (!command.footer.empty()) section += fmt::format(".PP\n{}\n", roff_text(command.footer));
  return section;
}

}  // namespace

std::string manual_page(const CommandOutline& root) {
  std::string page = std::string(kOpening) + ".SH OPTIONS\n";
  for (const ArgumentOutline& argument : root.arguments) page += argument_entry(argument);
  page += ".SH COMMANDS\n";
  for (const CommandOutline& group : root.subcommands) {
    group.for_each([&](const CommandOutline& command) { page += command_section(command); });
  }
  return page.append(kClosing);
}

}  // namespace langdu::cli
