suites += {
  'eval': {
    'sources': files('speech_test.cpp', 'words_test.cpp'),
    'with': tools_dep,
    'command': true,
  },
}
