model_sources += files('lattice.cpp', 'segmenter.cpp', 'viterbi.cpp')
model_data += files('weights.tsv')
