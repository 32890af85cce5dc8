"""The manual page and the completions, in the programs that read them."""

import re

from harness import BUILD, Case, needs

# What has been typed, and all that may follow.
COMPLETIONS = {
    "langdu rea": {"read"},
    "langdu lexicon look": {"lookup"},
    "langdu read --user-l": {"--user-lexicon"},
    "langdu read --region ": {"cn", "tw"},
    "langdu read --ssml eval --reg": {"--region"},
    "langdu lattice -f ": {"att", "dot"},
    "langdu completion ": {"bash", "fish", "zsh"},
}

ASK_BASH = """source <("$langdu" completion bash)
  read -ra COMP_WORDS <<<"$typed"
  [[ $typed != *' ' ]] || COMP_WORDS+=('')
  COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
  set +e; _langdu; echo "${COMPREPLY[@]}" """

ASK_FISH = """"$langdu" completion fish >langdu.fish
  fish --no-config -c 'source langdu.fish; complete -C $typed' | cut -f1"""

# zsh completes only on a terminal. In this one, a tab inserts every match, notes them and exits.
ZSH_SETUP = """fpath=($PWD $fpath); autoload -U compinit; compinit -u -D
  insert_all() { _main_complete; compstate[insert]=all }
  zle -C insert-all complete-word insert_all
  note() { zle insert-all; print -r -- ${BUFFER#${typed% *}} >offered; exit }
  zle -N note; bindkey '^I' note"""
ASK_ZSH = """"$langdu" completion zsh >_langdu; : >offered
  timeout 30 zsh -fc 'zmodload zsh/zpty; zpty shell zsh -fi; zpty -w shell source ./setup.zsh
    zpty -w -n shell "$typed\t"; zpty -r shell >/dev/null' || true
  cat offered"""


class Manual(Case):
    def run_with_command(self, script: str, **variables: str) -> str:
        return self.shell(script, 0, langdu=BUILD / "langdu", **variables)

    def helps(self, command: str = "") -> dict[str, str]:
        text = self.run_with_command(f'"$langdu" {command} --help')
        found = {command.strip(): text}
        for name in re.findall(r"^  ([a-z]\S*)", text.partition("\nSubcommands:\n")[2], re.M):
            found.update(self.helps(f"{command} {name}"))
        return found

    def test_the_page_has_every_option_of_every_command(self) -> None:
        needs("man")
        page = self.run_with_command('"$langdu" manual | MANWIDTH=200 man --warnings -l - 2>errors')
        self.assertEqual((self.folder / "errors").read_text(), "")
        self.assertIn("--format spoken 小老鼠", page)
        parts = re.split(r"^   langdu (.*)\n", page, flags=re.M)
        sections = {"": parts[0], **dict(zip(parts[1::2], parts[2::2]))}
        helps = self.helps()
        self.assertIn("lexicon lookup", helps)
        self.assertEqual(sections.keys(), helps.keys())
        for command, text in helps.items():
            for flag in set(re.findall(r"^  (?:-\w,)?(--[\w-]+)", text, re.M)) - {"--help"}:
                self.assertIn(flag, sections[command], command)

    def assert_completes(self, script: str, completions: dict[str, set[str]]) -> None:
        for typed, expected in completions.items():
            offered = self.run_with_command(script, typed=typed).replace("=", "").split()
            self.assertEqual(set(offered), expected, typed)

    def test_bash_completes_and_leaves_files_to_the_shell(self) -> None:
        self.assert_completes(ASK_BASH, {
            **COMPLETIONS, "langdu read --region = t": {"tw"}, "langdu read -i ": set(),
        })

    def test_fish_completes(self) -> None:
        needs("fish")
        self.assert_completes(ASK_FISH, COMPLETIONS)

    def test_zsh_completes(self) -> None:
        needs("zsh")
        self.write("setup.zsh", ZSH_SETUP)
        self.assert_completes(ASK_ZSH, COMPLETIONS)
