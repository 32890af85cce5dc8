# What an installation has for compilers and shells.
install_headers('../../capi/langdu.h')

# Flags, not Requires.private: that would demand these libraries' own development files even of
# those who link the shared library.
private_flags = run_command(
  find_program('pkg-config'), '--static', '--libs',
  'fmt', 'icu-i18n', 'icu-uc', 'libxxhash', 'pugixml', 'sqlite3',
  check: true,
)
facts = {'version': meson.project_version(), 'private_flags': private_flags.stdout().strip()}
foreach folder : ['includedir', 'datadir']
  way = run_command(
    way_from, get_option('prefix') / get_option('libdir'), get_option('prefix') / get_option(folder),
    check: true,
  )
  facts += {'way_to_' + folder: way.stdout().strip()}
endforeach

foreach name, folder : {
  'langdu.pc': 'pkgconfig',
  'langdu-config.cmake': 'cmake/langdu',
  'langdu-config-version.cmake': 'cmake/langdu',
}
  configure_file(
    input: name + '.in',
    output: name,
    configuration: facts,
    install_dir: get_option('libdir') / folder,
    install_tag: 'devel',
  )
endforeach

# File: the arguments of the command that prints it, and its folder.
command_guides = []
foreach name, guide : {
  'langdu.1': [['manual'], get_option('mandir') / 'man1'],
  'langdu': [['completion', 'bash'], get_option('datadir') / 'bash-completion' / 'completions'],
  '_langdu': [['completion', 'zsh'], get_option('datadir') / 'zsh' / 'site-functions'],
  'langdu.fish': [['completion', 'fish'], get_option('datadir') / 'fish' / 'vendor_completions.d'],
}
  command_guides += custom_target(
    output: name,
    command: [langdu, guide[0]],
    capture: true,
    install: true,
    install_dir: guide[1],
    install_tag: 'doc',
  )
endforeach

# All that must be built before `meson install --no-rebuild`.
installed_targets = [langdu, shared_langdu, static_langdu, lexicon, image, command_guides]
alias_target('installable', installed_targets)
