tool_sources += files('command.cpp', 'html.cpp', 'output.cpp')
