suites += {
  'core-trees': {
    'sources': files('../fst/brute_force.cpp', 'agreement.cpp', 'compile_test.cpp', 'learn_test.cpp'),
    'with': learning_dep,
  },
}
