tool_sources += files('commands.cpp', 'operations.cpp', 'workbench.cpp')
