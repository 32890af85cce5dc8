model_sources += files(
  'formats.cpp', 'json.cpp', 'label_fields.cpp', 'labels.cpp', 'notation.cpp', 'phone_tree.cpp',
  'running_text.cpp', 'spelling.cpp', 'table.cpp', 'triphones.cpp',
)
training_sources += files('questions.cpp')
model_tables += custom_target(
  output: 'output_files.cpp',
  input: files('phone-classes.tsv', 'zhuyin.tsv'),
  command: [embed, 'output_files', meson.current_source_dir(), '@INPUT@'],
)
