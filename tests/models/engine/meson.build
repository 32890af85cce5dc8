suites += {'engine': {'sources': files('reader_test.cpp'), 'with': models_dep, 'model': true}}
