suites += {
  'core-text': {'sources': files('decoding_test.cpp', 'table_test.cpp'), 'with': core_dep},
}
