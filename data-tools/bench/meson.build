tool_sources += files('commands.cpp', 'contenders.cpp', 'process.cpp')
