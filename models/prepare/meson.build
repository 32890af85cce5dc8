model_sources += files('plain_form.cpp', 'prepare.cpp', 'runs.cpp', 'silent_words.cpp')
