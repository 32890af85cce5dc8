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
import_deps = []
tool_deps = [dependency('CLI11'), dependency('eigen3', include_type: 'system')]

subdir('core')
subdir('lexicon')
subdir('models')
subdir('data-tools')

langdu = executable('langdu', 'data-tools/main.cpp', dependencies: tools_dep, install: true)

subdir('tests')
