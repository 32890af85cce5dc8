model_sources += files('compile.cpp', 'good_turing.cpp', 'names.cpp')
model_data += files('corrections.tsv', 'counts.tsv')
training_sources += files('training.cpp')
