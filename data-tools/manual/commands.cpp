#include "data-tools/manual/commands.h"

#include <memory>

#include "data-tools/cli/output.h"
#include "data-tools/manual/completion.h"
#include "data-tools/manual/manual_page.h"

namespace langdu::cli {

void add_manual_commands(Command root, void (*declare_all)(Command)) {
  Command manual = root.subcommand("manual", "Print the manual page, in roff");
  manual.footer("Example: langdu manual | man -l -");
  manual.on_run([declare_all] { print(manual_page(outline_of(declare_all))); });

  const auto shell = std::make_shared<std::string>();
  Command completion = root.subcommand("completion", "Print a shell's completion script");
  completion.option("shell", *shell, "The shell").one_of({"bash", "zsh", "fish"}).required();
  completion.footer("Example: source <(langdu completion bash)");
  completion.on_run([declare_all, shell] {
    const auto script = *shell == "bash"  ? bash_completion
                        : *shell == "zsh" ? zsh_completion
                                          : fish_completion;
    print(script(outline_of(declare_all)));
  });
}

}  // namespace langdu::cli
