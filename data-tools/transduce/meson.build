tool_sources += files('commands.cpp', 'score.cpp', 'train.cpp')
