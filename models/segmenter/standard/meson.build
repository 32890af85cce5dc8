model_sources += files('gaps.cpp', 'standard.cpp')
training_sources += files('training.cpp')
