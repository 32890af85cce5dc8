suites += {
  'voices': {
    'sources': files(
      'commands_test.cpp', 'export_test.cpp', 'files_test.cpp', 'syllables_test.cpp',
    ),
    'with': models_dep,
    'model': true,
  },
}
