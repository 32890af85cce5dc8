project(
  'langdu', 'c', 'cpp',
  version: '0.1.0',
  license: 'Apache-2.0',
  meson_version: '>=1.0',
  default_options: [
    'c_std=c99',
    'cpp_std=c++20',
    'optimization=2',
    'debug=false',
    'warning_level=2',
  ],
)

# Fused multiply-adds would make trained parameters and images differ between processors.
add_project_arguments('-ffp-contract=off', '-Wshadow', language: 'cpp')
add_project_arguments(
  meson.get_compiler('cpp').get_supported_arguments('-Wno-subobject-linkage'),
  language: 'cpp',
)
add_project_arguments('-DLANGDU_VERSION="@0@"'.format(meson.project_version()), language: 'cpp')

root = include_directories('.')
embed = [find_program('build-aux/embed.py'), '@OUTPUT@']

runtime_deps = [
  dependency('fmt'),
  dependency('icu-i18n'),
  dependency('icu-uc'),
  dependency('libxxhash'),
  dependency('nlohmann_json'),
  dependency('pugixml'),
  dependency('sqlite3'),
  dependency('threads'),
]

# Each folder adds its files to these lists. Only the first four reach the library that engines load.
core_sources = []
lexicon_sources = []
model_sources = []
model_data = []
import_sources = []
learning_sources = []
training_sources = []
tool_sources = []
embedded = {}
import_deps = []
tool_deps = [dependency('CLI11'), dependency('eigen3', include_type: 'system')]

subdir('core')
subdir('lexicon')
subdir('models')
subdir('capi')
subdir('data-tools')
subdir('build-aux/libraries')

langdu = executable('langdu', 'data-tools/main.cpp', dependencies: tools_dep, install: true)

# The library, the command and the model are built side by side, which is how they find each other.
liblangdu = both_libraries(
  'langdu',
  link_whole: [libraries['capi'], libraries['models'], libraries['lexicon'], libraries['core']],
  dependencies: runtime_deps,
  link_args: ['-Wl,--version-script=' + export_list],
  link_depends: export_list,
  link_language: 'cpp',
  version: meson.project_version(),
  soversion: 0,
  install: true,
)
langdu_dep = declare_dependency(link_with: liblangdu, include_directories: 'capi')
import('pkgconfig').generate(
  name: 'langdu',
  description: 'The text front end of a Mandarin speech synthesizer',
  libraries: ['-L${libdir}', '-llangdu'],
  libraries_private: ['-lstdc++', '-lm', '-pthread'],
  requires_private: ['fmt', 'icu-i18n', 'icu-uc', 'libxxhash', 'pugixml', 'sqlite3'],
)
hello = executable('hello', 'capi/examples/hello.c', dependencies: langdu_dep)

subdir('build-aux')
lexicon = custom_target(
  output: 'langdu.sqlite',
  command: [langdu, 'lexicon', 'import', '--output', '@OUTPUT@', source_arguments],
  console: true,
  install: true,
  install_dir: get_option('datadir') / 'langdu',
)
image = custom_target(
  input: lexicon,
  output: 'langdu.image',
  command: [langdu, 'compile', '@INPUT@', '--output', '@OUTPUT@'],
  console: true,
  install: true,
  install_dir: get_option('datadir') / 'langdu',
)
install_data('LICENSE', 'NOTICE', install_dir: get_option('datadir') / 'doc' / 'langdu')

subdir('tests')
