suites += {'engine': {'sources': files('model_test.cpp', 'reader_test.cpp'), 'with': models_dep, 'model': true}}
