espeak = dependency('espeak-ng', required: false, disabler: true)
speak = executable('speak', 'speak.c', dependencies: [langdu_dep, espeak])
