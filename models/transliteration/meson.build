model_sources += files('compile.cpp', 'transliteration.cpp')
model_data += files('counts.tsv', 'readings.tsv')
training_sources += files('training.cpp')
