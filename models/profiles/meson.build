training_sources += files('gram_pruning.cpp', 'lexicon_pruning.cpp', 'profile.cpp')
model_data += files('small.tsv')
