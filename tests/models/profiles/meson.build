suites += {
  'profiles': {
    'sources': files('pruning_test.cpp', 'small_test.cpp'),
    'with': training_dep,
    'model': true,
  },
}
