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
subdir('translation')
subdir('recognition')

model_sources += custom_target(
  output: 'model_files.cpp',
  input: model_data,
  command: [embed, 'built_in_model_files', meson.current_source_dir(), '@INPUT@'],
)

models_lib = static_library('models', model_sources, dependencies: lexicon_dep, kwargs: internal)
models_dep = declare_dependency(link_with: models_lib, dependencies: lexicon_dep)

training_dep = declare_dependency(
  link_with: static_library(
    'training', training_sources,
    dependencies: [models_dep, learning_dep],
    kwargs: internal,
  ),
  dependencies: [models_dep, learning_dep],
)
