suites += {
  'input': {
    'sources': files(
      'english_test.cpp',
      'markup_test.cpp',
      'scripts_test.cpp',
      'stream_test.cpp',
      'user_lexicon_test.cpp',
    ),
    'with': tools_dep,
    'model': true,
  },
}
