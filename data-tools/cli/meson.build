tool_sources += files('command.cpp', 'output.cpp')
