model_sources += files(
  'compile.cpp',
  'dictionary.cpp',
  'frequencies.cpp',
  'structure.cpp',
  'vocabulary.cpp',
)
model_data += files('admission.tsv', 'counts.tsv', 'phrases.tsv', 'tag-counts.tsv', 'tags.tsv')
