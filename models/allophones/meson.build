model_sources += files('allophones.cpp', 'compile.cpp', 'phonemes.cpp')
training_sources += files('training.cpp')
model_data += files(
  'classes.rules', 'corpus-notation.tsv', 'learned.trees', 'phonemes.tsv', 'phonetics.trees',
  'questions.trees',
)
