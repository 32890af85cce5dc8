model_sources += files('syllabifier.cpp')
