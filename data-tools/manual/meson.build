tool_sources += files('commands.cpp', 'completion.cpp', 'manual_page.cpp')
