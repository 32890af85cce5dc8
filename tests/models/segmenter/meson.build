suites += {
  'segmenter': {
    'sources': files(
      'differential_test.cpp',
      'fixture.cpp',
      'real_model_test.cpp',
      'submodels_test.cpp',
    ),
    'with': training_dep,
    'model': true,
  },
}
