suites += {
  'core-fst': {
    'sources': files(
      'algebra_test.cpp', 'brute_force.cpp', 'openfst_test.cpp', 'optimization_test.cpp',
      'search_test.cpp', 'storage_test.cpp',
    ),
    'with': core_dep,
  },
  'fst-commands': {'sources': files('commands_test.cpp'), 'with': core_dep, 'command': true},
}
