# Each library, with its sources and the libraries below it.
layers = {
  'core': [core_sources, []],
  'learning': [learning_sources, ['core']],
  'lexicon': [lexicon_sources, ['core']],
  'import': [import_sources, ['lexicon']],
  'models': [model_sources, ['lexicon']],
  'training': [training_sources, ['models', 'learning']],
  'capi': [capi_sources, ['models']],
  'tools': [tool_sources, ['capi', 'import', 'training']],
}
outside_deps = {'core': runtime_deps, 'import': import_deps, 'tools': tool_deps}

# The commands are not worth a full optimization. Under ASan only the core is worth any, as the tests
# spend most of their time there.
levels = {
  'none': {'tools': ['optimization=1']},
  'address,undefined': {'core': ['optimization=1']},
}.get(get_option('b_sanitize'), {})

fs = import('fs')
# What Meson puts before the name of each of our files depends on whether we are a subproject.
top = fs.parent(files('unit.cpp.in')[0]).replace('build-aux/libraries', '')
libraries = {}
foreach name, layer : layers
  # Most of a compiler's time goes to the standard headers, so a folder shares one reading of them.
  sources = layer[0]
  if get_option('folder_units')
    includes = {}
    foreach source : sources
      folder = fs.parent(source).replace(top, '')
      line = '#include "@0@/@1@"\n'.format(folder, fs.name(source))
      includes += {folder: includes.get(folder, '') + line}
    endforeach
    sources = []
    foreach folder, lines : includes
      sources += configure_file(
        input: 'unit.cpp.in',
        output: '@0@-@1@.cpp'.format(name, folder.underscorify()),
        configuration: {'includes': lines},
      )
    endforeach
  endif

  below = outside_deps.get(name, [])
  foreach lower : layer[1]
    below += get_variable(lower + '_dep')
  endforeach
  library = static_library(
    name, sources, embedded.get(name, []),
    dependencies: below,
    include_directories: root,
    build_by_default: false,
    gnu_symbol_visibility: 'inlineshidden',
    override_options: levels.get(name, []),
  )
  libraries += {name: library}
  set_variable(
    name + '_dep',
    declare_dependency(link_with: library, dependencies: below, include_directories: root),
  )
endforeach
