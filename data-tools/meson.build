subdir('cli')
subdir('engine')
subdir('read')
subdir('compile')
subdir('lexicon')
subdir('segmenter')
subdir('polyphones')
subdir('prosody')
subdir('trees')
subdir('transduce')
subdir('translate')
subdir('decode')
subdir('eval')
subdir('bench')
subdir('fst')
subdir('rules')

tool_deps += [capi_dep, import_dep, training_dep]
tools_dep = declare_dependency(
  link_with: static_library(
    'tools', tool_sources,
    dependencies: tool_deps,
    override_options: ['optimization=1'],
  ),
  dependencies: tool_deps,
)
