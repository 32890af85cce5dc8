model_sources += files('sandhi.cpp')
model_data += files('tones.rules')
