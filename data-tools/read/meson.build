tool_sources += files('commands.cpp', 'feeder.cpp', 'input.cpp', 'marked_input.cpp')
