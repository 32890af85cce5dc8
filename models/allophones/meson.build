model_sources += files('allophones.cpp')
