suites += {
  'eval': {
    'sources': files('commands_test.cpp', 'speech_test.cpp', 'words_test.cpp'),
    'with': tools_dep,
    'command': true,
  },
}
