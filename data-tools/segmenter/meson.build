tool_sources += files('commands.cpp', 'costs.cpp')
