suites += {'core-ngram': {'sources': files('ngram_test.cpp'), 'with': learning_dep}}
