tool_sources += files('cpp.cpp', 'segmented.cpp', 'transcripts.cpp')
