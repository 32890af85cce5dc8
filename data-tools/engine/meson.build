tool_sources += files('engine.cpp')
