fuzz_targets = files(
  '../core/rules/reference_matcher.cpp',
  '../core/trees/agreement.cpp',
  '../models/recognition/small_world.cpp',
  'containers.cpp',
  'encodings.cpp',
  'grammars.cpp',
  'harness.cpp',
  'lexicons.cpp',
  'reading.cpp',
  'texts.cpp',
  'trained.cpp',
  'voices.cpp',
)
fuzz_deps = [capi_dep, import_dep, training_dep]

suites += {
  'fuzz': {'sources': fuzz_targets + files('replay_test.cpp'), 'with': fuzz_deps, 'model': true},
}

# Only in the tree that ./run configures does it link.
executable(
  'fuzzer', fuzz_targets, 'fuzzer.cpp',
  link_with: support,
  cpp_args: '-fno-sanitize=fuzzer-no-link',
  link_args: '-fsanitize=fuzzer',
  dependencies: fuzz_deps,
  build_by_default: false,
  kwargs: unoptimized,
)
