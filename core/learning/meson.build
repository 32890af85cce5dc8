core_sources += files('pair_decoder.cpp', 'pair_model.cpp', 'transducer_file.cpp')
learning_sources += files(
  'align.cpp', 'examples.cpp', 'hidden_states.cpp', 'pair_ngram.cpp', 'spelling.cpp',
  'transition_counts.cpp', 'word_transducer.cpp',
)
