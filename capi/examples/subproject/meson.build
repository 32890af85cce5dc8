# Copy this file and hello.c to a folder, and put langdu in its subprojects/langdu.
project('hello', 'c', 'cpp', default_options: ['optimization=2', 'debug=false'])

executable('hello', 'hello.c', dependencies: dependency('langdu'), install: true)
