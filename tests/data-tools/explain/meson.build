suites += {'explain': {'sources': files('page_test.cpp'), 'with': core_dep, 'model': true}}
