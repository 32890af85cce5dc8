suites += {'stored': {'sources': files('stored_test.cpp'), 'with': core_dep, 'model': true}}
