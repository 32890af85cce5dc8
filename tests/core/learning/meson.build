suites += {
  'core-learning': {'sources': files('learners_test.cpp'), 'with': learning_dep},
  'transducer-commands': {'sources': files('commands_test.cpp'), 'with': core_dep, 'command': true},
}
