model_sources += files('compile.cpp', 'morphology.cpp', 'numerals.cpp')
model_data += files('counts.tsv', 'forms.tsv', 'numerals.rules')
