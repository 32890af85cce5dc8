model_sources += files('prosody.cpp')
