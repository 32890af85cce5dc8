suites += {
  'core-trees': {
    'sources': files('../fst/brute_force.cpp', 'agreement.cpp', 'compile_test.cpp', 'learn_test.cpp'),
    'with': learning_dep,
  },
  'trees-commands': {'sources': files('commands_test.cpp'), 'with': core_dep, 'command': true},
}
