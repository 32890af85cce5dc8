tool_sources += files('commands.cpp', 'lookup.cpp', 'transcripts.cpp', 'votes.cpp')
