model_sources += files('frames.cpp', 'pieces.cpp', 'prosody.cpp', 'rhythm.cpp')
model_data += files('breaks.trees', 'classes.rules', 'marks.tsv', 'questions.tsv', 'rhythm.tsv')
training_sources += files('training.cpp')
