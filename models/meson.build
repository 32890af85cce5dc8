# Built-in tables that no image is compiled from.
model_tables = []

subdir('utterance')
subdir('stage')
subdir('hanzi')
subdir('markup')
subdir('stream')
subdir('prepare')
subdir('user')
subdir('normalize')
subdir('context')
subdir('dictionary')
subdir('morphology')
subdir('names')
subdir('transliteration')
subdir('segmenter')
subdir('syllables')
subdir('english')
subdir('readings')
subdir('prosody')
subdir('sandhi')
subdir('allophones')
subdir('output')
subdir('voices')
subdir('engine')
subdir('profiles')
subdir('explanation')
subdir('translation')
subdir('recognition')

embedded += {'models': model_tables + custom_target(
  output: 'model_files.cpp',
  input: model_data,
  command: [embed, 'built_in_model_files', meson.current_source_dir(), '@INPUT@'],
)}
