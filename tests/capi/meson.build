api_test = executable(
  'capi-test', 'api_test.c',
  dependencies: [langdu_dep, dependency('threads')],
  build_by_default: false,
)
test('capi', api_test, args: [image], timeout: 600)

suites += {
  'library': {
    'sources': files('library_test.cpp'),
    'with': langdu_dep,
    'command': true,
    'tags': ['unsanitized'],
  },
}
