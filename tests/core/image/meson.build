suites += {'core-image': {'sources': files('image_test.cpp'), 'with': core_dep}}
