suites += {
  'lexicon': {
    'sources': files('import_test.cpp', 'store_test.cpp', 'syllable_test.cpp'),
    'with': import_dep,
    'command': true,
  },
}
