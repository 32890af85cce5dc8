subdir('cli')
subdir('fst')
subdir('rules')
subdir('lexicon')
subdir('eval')

tool_deps += [import_dep, learning_dep]
tools_dep = declare_dependency(
  link_with: static_library(
    'tools', tool_sources,
    dependencies: tool_deps,
    override_options: ['optimization=1'],
  ),
  dependencies: tool_deps,
)
