model_sources += files('lattice.cpp', 'segmenter.cpp', 'viterbi.cpp')
model_data += files('weights.tsv')
training_sources += files('machines.cpp', 'training.cpp')

subdir('standard')
