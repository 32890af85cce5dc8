suites += {
  'allophones': {
    'sources': files('../../core/trees/agreement.cpp', 'allophones_test.cpp'),
    'with': training_dep,
  },
}
