suites += {
  'models-normalize': {
    'sources': files('cardinal_test.cpp', 'fixture.cpp', 'normalizer_test.cpp') + reference_matcher,
    'with': models_dep,
    'model': true,
  },
}
