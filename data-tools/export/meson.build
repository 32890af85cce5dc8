tool_sources += files('commands.cpp', 'pronunciations.cpp', 'word_sayer.cpp')
