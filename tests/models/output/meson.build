suites += {
  'output': {
    'sources': files('labels_test.cpp', 'notation_test.cpp'),
    'with': models_dep,
    'model': true,
  },
}
