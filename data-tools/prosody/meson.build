tool_sources += files('commands.cpp', 'evidence.cpp')
