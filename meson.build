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
way_from = ['realpath', '--canonicalize-missing', '--no-symlinks', '--relative-to']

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

# As a subproject, we build and install only what the parent's programs need in order to run.
standalone = not meson.is_subproject()

# The library, the command and the model are built side by side, which is how they find each other.
langdu = executable(
  'langdu', 'data-tools/main.cpp',
  dependencies: tools_dep,
  build_by_default: standalone,
  install: standalone,
)
meson.override_find_program('langdu', langdu)

whole_library = {
  'link_whole': [libraries['capi'], libraries['models'], libraries['lexicon'], libraries['core']],
  'dependencies': runtime_deps,
  'link_language': 'cpp',
}
wants_static = get_option('default_library') == 'static'
shared_langdu = shared_library(
  'langdu',
  kwargs: whole_library,
  link_args: ['-Wl,--version-script=' + export_list, '-Wl,-Bsymbolic-functions'],
  link_depends: export_list,
  version: meson.project_version(),
  soversion: 0,
  build_by_default: standalone,
  install: standalone or not wants_static,
)
static_langdu = static_library(
  'langdu',
  kwargs: whole_library,
  build_by_default: standalone,
  install: standalone,
)

subdir('build-aux/model')
model_file = {'install_dir': get_option('datadir') / 'langdu', 'install_tag': 'runtime'}
lexicon = custom_target(
  output: 'langdu.sqlite',
  command: make_lexicon,
  install: standalone,
  kwargs: model_file,
)
image = custom_target(
  input: lexicon,
  output: 'langdu.image',
  command: make_image,
  install: true,
  kwargs: model_file,
)
install_data(
  'LICENSE', 'NOTICE',
  install_dir: get_option('datadir') / 'doc' / 'langdu',
  install_tag: 'runtime',
)

langdu_dep = declare_dependency(
  link_with: wants_static ? static_langdu : shared_langdu,
  include_directories: 'capi',
  variables: {'model': image.full_path()},
)
meson.override_dependency('langdu', langdu_dep)

if standalone
  hello = executable('hello', 'capi/examples/hello.c', dependencies: langdu_dep)
  subdir('capi/examples')
  subdir('build-aux/install')
  subdir('data-tools/bench/openfst')
  subdir('tests')
endif
