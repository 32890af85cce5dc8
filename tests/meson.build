unity = get_option('folder_units') ? ['unity=on', 'unity_size=100'] : []
unoptimized = {'override_options': ['optimization=0'] + unity}
support_deps = [core_dep, dependency('doctest')]
support = static_library(
  'test-support', 'support/corpora.cpp', 'support/shell.cpp', 'support/temporary_folder.cpp',
  cpp_args: [
    '-DLANGDU_SOURCE_DIR="@0@"'.format(meson.project_source_root()),
    '-DLANGDU_BUILD_DIR="@0@"'.format(meson.project_build_root()),
  ],
  dependencies: support_deps,
  build_by_default: false,
  kwargs: unoptimized,
)
doctest_main = static_library(
  'test-main', 'support/main.cpp',
  dependencies: support_deps,
  build_by_default: false,
  kwargs: unoptimized,
)

# Each folder adds its doctest suites: name: {'sources': files, 'with': dependency}. A suite that
# sets 'command' runs the built command; one that sets 'model' reads with the full model too. Its
# 'tags' may say that it is 'unsanitized', or that it has 'threads' to check for races.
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
subdir('fuzz')
subdir('robustness')
subdir('stored')
subdir('data-tools/commands')
subdir('data-tools/read')
subdir('data-tools/explain')
subdir('data-tools/eval')
subdir('support/python')
subdir('data-tools/bench')

foreach name, suite : suites
  program = executable(
    name + '-test', suite['sources'],
    link_with: [support, doctest_main],
    dependencies: [suite['with'], support_deps],
    build_by_default: false,
    kwargs: unoptimized,
  )
  needs = suite.get('command', false) ? [langdu] : []
  test(
    name, program,
    depends: suite.get('model', false) ? [langdu, image] : needs,
    suite: suite.get('tags', []),
    timeout: 600,
  )
endforeach
