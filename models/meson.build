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
subdir('engine')
subdir('explanation')
subdir('translation')
subdir('recognition')

embedded += {'models': custom_target(
  output: 'model_files.cpp',
  input: model_data,
  command: [embed, 'built_in_model_files', meson.current_source_dir(), '@INPUT@'],
)}
