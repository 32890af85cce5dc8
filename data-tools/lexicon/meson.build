tool_sources += files('commands.cpp', 'lookup.cpp', 'spoken_sentences.cpp', 'votes.cpp')
