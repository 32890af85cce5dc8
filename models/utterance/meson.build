model_sources += files('utterance.cpp')
