suites += {
  'eval': {
    'sources': files('commands_test.cpp', 'own_system_test.cpp', 'speech_test.cpp', 'words_test.cpp'),
    'with': tools_dep,
    'model': true,
  },
}
