tool_sources += files('commands.cpp', 'operations.cpp', 'ranked_outputs.cpp', 'workbench.cpp')
