suites += {
  'prosody': {
    'sources': files(
      '../../core/trees/agreement.cpp', 'breaks_test.cpp', 'full_model.cpp', 'sandhi_test.cpp',
      'training_test.cpp',
    ),
    'with': models_dep,
    'model': true,
  },
}
