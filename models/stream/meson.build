model_sources += files('sentence_end.cpp', 'sentence_splitter.cpp')
