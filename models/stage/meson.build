model_sources += files('fields.cpp', 'model_files.cpp', 'weights.cpp')
