suites += {
  'recognition': {
    'sources': files('cascade_test.cpp', 'phones_test.cpp', 'small_world.cpp'),
    'with': training_dep,
  },
  'recognition-command': {
    'sources': files('commands_test.cpp'),
    'with': training_dep,
    'command': true,
    'model': true,
  },
}
