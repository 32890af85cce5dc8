model_sources += files('context.cpp')
model_data += files('bigrams.tsv', 'classes.tsv', 'cues.tsv')
