lexicon_sources += files(
  'claim.cpp', 'claim_rows.cpp', 'database.cpp', 'editor.cpp', 'settle.cpp', 'snapshot.cpp',
  'sources.cpp', 'store.cpp', 'syllable.cpp', 'tag.cpp', 'word_list.cpp',
)
lexicon_sources += custom_target(
  output: 'lexicon_files.cpp',
  input: files('data/schema.sql', 'data/syllables.tsv'),
  command: [embed, 'lexicon_files', meson.current_source_dir() / 'data', '@INPUT@'],
)

subdir('corrections')
subdir('import')

lexicon_lib = static_library('lexicon', lexicon_sources, dependencies: core_dep, kwargs: internal)
lexicon_dep = declare_dependency(link_with: lexicon_lib, dependencies: core_dep)

import_dep = declare_dependency(
  link_with: static_library(
    'import', import_sources,
    dependencies: [lexicon_dep, import_deps],
    kwargs: internal,
  ),
  dependencies: [lexicon_dep, import_deps],
)
