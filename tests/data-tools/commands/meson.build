suites += {
  'commands': {
    'sources': files('accuracy_test.cpp', 'compile_test.cpp', 'read_test.cpp'),
    'with': core_dep,
    'model': true,
  },
}
