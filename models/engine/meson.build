model_sources += files('compiler.cpp', 'model.cpp', 'reader.cpp')
