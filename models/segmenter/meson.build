model_sources += files('lattice.cpp', 'segmenter.cpp', 'viterbi.cpp')
model_data += files('weights.tsv')
training_sources += files('training.cpp')

subdir('standard')
