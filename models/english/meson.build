model_sources += files('arpabet.cpp', 'compile.cpp', 'english.cpp')
model_data += files('words.tsv')
