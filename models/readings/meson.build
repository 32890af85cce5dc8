model_sources += files(
  'chooser.cpp', 'classifier.cpp', 'compile_testimony.cpp', 'features.cpp', 'reading_table.cpp',
  'readings.cpp', 'site.cpp', 'taiwan.cpp', 'testimony.cpp', 'weights.cpp',
)
model_data += files('polyphones.tsv', 'taiwan.tsv', 'weak-forms.tsv')
