tool_sources += files('cases.cpp', 'commands.cpp', 'examples.cpp', 'regression.cpp')
