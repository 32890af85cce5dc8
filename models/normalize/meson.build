model_sources += files('normalizer.cpp')
