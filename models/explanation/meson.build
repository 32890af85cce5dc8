model_sources += files('certainty.cpp')

# Only the command explains, so the library that engines load goes without these.
training_sources += files(
  'explanation.cpp', 'lexicon_line.cpp', 'sandhi_trace.cpp', 'word_choices.cpp',
)
