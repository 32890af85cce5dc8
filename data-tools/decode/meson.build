tool_sources += files('commands.cpp', 'decoder_options.cpp', 'scoring.cpp', 'training.cpp')
