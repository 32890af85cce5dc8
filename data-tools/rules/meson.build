tool_sources += files('commands.cpp', 'spelled_machine.cpp')
