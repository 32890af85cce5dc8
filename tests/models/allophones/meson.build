suites += {
  'allophones': {
    'sources': files('../../core/trees/agreement.cpp', 'allophones_test.cpp'),
    'with': training_dep,
  },
  'allophones-commands': {'sources': files('commands_test.cpp'), 'with': core_dep, 'model': true},
}
