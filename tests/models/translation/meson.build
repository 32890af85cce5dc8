suites += {
  'translation': {
    'sources': files('alignment_test.cpp', 'reordering_test.cpp', 'translator_test.cpp'),
    'with': training_dep,
  },
  'translation-commands': {'sources': files('commands_test.cpp'), 'with': core_dep, 'model': true},
}
