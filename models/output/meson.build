model_sources += files('formats.cpp', 'json.cpp', 'spelling.cpp', 'table.cpp', 'triphones.cpp')
