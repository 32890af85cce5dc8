suites += {
  'readings': {
    'sources': files('commands_test.cpp', 'stage_test.cpp'),
    'with': models_dep,
    'command': true,
    'model': true,
  },
}
