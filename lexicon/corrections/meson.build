embedded += {'import': custom_target(
  output: 'correction_files.cpp',
  input: files('folds.tsv', 'gloss-cues.tsv', 'readings.tsv', 'votes.tsv', 'words.tsv'),
  command: [embed, 'correction_files', meson.current_source_dir(), '@INPUT@'],
)}
