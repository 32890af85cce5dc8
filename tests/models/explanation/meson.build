suites += {
  'explanation': {'sources': files('provenance_test.cpp'), 'with': tools_dep, 'model': true},
}
