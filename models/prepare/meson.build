model_sources += files('prepare.cpp')
