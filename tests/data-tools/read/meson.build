suites += {
  'corpus': {
    'sources': files('columns_test.cpp', 'jobs_test.cpp', 'report_test.cpp'),
    'with': core_dep,
    'model': true,
  },
}
