model_sources += files('readings.cpp')
