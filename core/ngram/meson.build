core_sources += files('model.cpp', 'table.cpp')
learning_sources += files('acceptor.cpp', 'counts.cpp', 'estimate.cpp')
