# Each folder adds its doctest suites: name: {'sources': files, 'with': dependency}. A suite that
# sets 'command' runs the built command; one that sets 'model' reads with the full model too.
suites = {}

subdir('core/text')
subdir('core/image')
subdir('core/fst')
subdir('core/rules')
subdir('core/trees')
subdir('lexicon')
subdir('core/ngram')
subdir('core/learning')
subdir('models/segmenter')
subdir('models/normalize')
subdir('models/readings')
subdir('models/prosody')
subdir('models/allophones')
subdir('models/output')
subdir('models/voices')
subdir('models/input')
subdir('models/translation')
subdir('models/recognition')
subdir('models/engine')
subdir('models/profiles')
subdir('models/explanation')
subdir('capi')
subdir('data-tools/commands')
subdir('data-tools/read')
subdir('data-tools/explain')
subdir('data-tools/eval')
subdir('support/python')
subdir('data-tools/bench')

unity = get_option('folder_units') ? ['unity=on', 'unity_size=100'] : []
unoptimized = {'override_options': ['optimization=0'] + unity}
support_deps = [core_dep, dependency('doctest')]
support = static_library(
  'test-support', 'support/main.cpp', 'support/corpora.cpp', 'support/shell.cpp',
  'support/temporary_folder.cpp',
  cpp_args: [
    '-DLANGDU_SOURCE_DIR="@0@"'.format(meson.project_source_root()),
    '-DLANGDU_BUILD_DIR="@0@"'.format(meson.project_build_root()),
  ],
  dependencies: support_deps,
  build_by_default: false,
  kwargs: unoptimized,
)

foreach name, suite : suites
  program = executable(
    name + '-test', suite['sources'],
    link_with: support,
    dependencies: [suite['with'], support_deps],
    build_by_default: false,
    kwargs: unoptimized,
  )
  needs = suite.get('command', false) ? [langdu] : []
  test(name, program, depends: suite.get('model', false) ? [image] : needs, timeout: 600)
endforeach
