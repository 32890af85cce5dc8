tool_sources += files('commands.cpp', 'leaning_words.cpp', 'pronunciations.cpp', 'word_sayer.cpp')
embedded += {'tools': [embedded.get('tools', []), custom_target(
  output: 'export_files.cpp',
  input: files('leaning-words.tsv'),
  command: [embed, 'export_files', meson.current_source_dir(), '@INPUT@'],
)]}
