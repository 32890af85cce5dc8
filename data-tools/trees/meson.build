tool_sources += files('commands.cpp', 'pairs.cpp', 'train.cpp')
