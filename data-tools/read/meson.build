tool_sources += files('commands.cpp', 'input.cpp')
