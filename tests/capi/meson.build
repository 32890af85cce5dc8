foreach name, source : {
  'capi': 'api_test.c',
  'capi-alternatives': 'alternatives_test.c',
  'capi-voice': 'voice_test.c',
}
  program = executable(
    name + '-test', source,
    dependencies: [langdu_dep, dependency('threads')],
    build_by_default: false,
  )
  test(name, program, args: [image], suite: name == 'capi' ? ['threads'] : [], timeout: 600)
endforeach

test('speak', find_program('python3'), args: [files('speak_test.py'), speak], depends: image)

suites += {
  'library': {
    'sources': files('library_test.cpp'),
    'with': langdu_dep,
    'command': true,
    'tags': ['unsanitized'],
  },
}
