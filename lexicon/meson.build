lexicon_sources += files(
  'claim.cpp', 'claim_rows.cpp', 'database.cpp', 'editor.cpp', 'folder_lock.cpp', 'settle.cpp',
  'snapshot.cpp', 'sources.cpp', 'store.cpp', 'syllable.cpp', 'tag.cpp', 'word_list.cpp',
)
embedded += {'lexicon': custom_target(
  output: 'lexicon_files.cpp',
  input: files('data/schema.sql', 'data/syllables.tsv'),
  command: [embed, 'lexicon_files', meson.current_source_dir() / 'data', '@INPUT@'],
)}

subdir('corrections')
subdir('import')
