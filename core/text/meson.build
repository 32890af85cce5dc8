core_sources += files('fields.cpp', 'text_file.cpp', 'utf8.cpp')
