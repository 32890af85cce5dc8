model_sources += files('common_marks.cpp', 'plain_form.cpp', 'prepare.cpp', 'runs.cpp', 'silent_words.cpp')
