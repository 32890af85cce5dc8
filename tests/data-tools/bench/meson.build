suites += {'bench': {'sources': files('bench_test.cpp'), 'with': core_dep, 'model': true}}
