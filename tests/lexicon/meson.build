suites += {
  'lexicon': {
    'sources': files('commands_test.cpp', 'import_test.cpp', 'store_test.cpp', 'syllable_test.cpp'),
    'with': import_dep,
    'command': true,
  },
}
