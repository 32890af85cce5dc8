suites += {'core-image': {'sources': files('image_test.cpp', 'tables_test.cpp'), 'with': core_dep}}
