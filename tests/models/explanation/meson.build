suites += {
  'explanation': {
    'sources': files('certainty_test.cpp', 'explanation_test.cpp', 'provenance_test.cpp'),
    'with': tools_dep,
    'model': true,
  },
}
