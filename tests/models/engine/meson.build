suites += {
  'engine': {
    'sources': files('../../support/allocations.cpp', 'model_test.cpp', 'reader_test.cpp'),
    'with': models_dep,
    'model': true,
  },
}
