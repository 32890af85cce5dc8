reference_matcher = files('reference_matcher.cpp')

suites += {
  'core-rules': {
    'sources': files('direct_rewriter.cpp', 'language_test.cpp', 'rewrite_test.cpp')
      + reference_matcher,
    'with': core_dep,
  },
  'core-rules-command': {'sources': files('command_test.cpp'), 'with': core_dep, 'command': true},
}
