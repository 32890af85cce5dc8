core_sources += files('error.cpp')

subdir('text')
subdir('image')
subdir('fst')
subdir('rules')
subdir('trees')

internal = {'include_directories': root, 'gnu_symbol_visibility': 'inlineshidden'}

core_lib = static_library('core', core_sources, dependencies: runtime_deps, kwargs: internal)
core_dep = declare_dependency(
  link_with: core_lib,
  dependencies: runtime_deps,
  include_directories: root,
)

learning_dep = declare_dependency(
  link_with: static_library('learning', learning_sources, dependencies: core_dep, kwargs: internal),
  dependencies: core_dep,
)
