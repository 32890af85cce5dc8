suites += {
  'allocation': {
    'sources': files('../support/allocations.cpp', 'allocation_test.cpp'),
    'with': capi_dep,
    'model': true,
  },
  'failures': {
    'sources': files('damage_test.cpp', 'writing_test.cpp'),
    'with': lexicon_dep,
    'model': true,
  },
  'limits': {
    'sources': files('limits_test.cpp'),
    'with': core_dep,
    'model': true,
    'tags': ['unsanitized'],
  },
}

if get_option('b_sanitize') == 'thread'
  parts = []
  foreach folder : ['read', 'engine', 'cli']
    sources = []
    foreach source : tool_sources
      sources += fs.name(fs.parent(source)) == folder ? [source] : []
    endforeach
    parts += static_library(folder, sources, dependencies: [capi_dep, tool_deps], kwargs: unoptimized)
  endforeach
  read_alone = executable('read', 'read_main.cpp', link_with: parts, dependencies: capi_dep)
  test(
    'jobs', read_alone,
    args: [
      'read', '--model', image, '--jobs', '4', '--format', 'ipa', '--report-to', 'report.txt',
      '--user-lexicon', files('../stored/0.1/user.tsv'), '--rules', files('../stored/0.1/own.rules'),
      '-i', files('../../models/prosody/examples/news.txt'), '-i', files('../../docs/normalization.md'),
    ],
    suite: 'threads',
    timeout: 600,
  )
endif
