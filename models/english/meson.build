model_sources += files(
  'arpabet.cpp', 'compile.cpp', 'english.cpp', 'latin_words.cpp', 'letter_transducer.cpp',
  'loanwords.cpp', 'mandarin_latin.cpp', 'stress.cpp',
)
model_data += files(
  'hanzi.transducer', 'letters.tsv', 'loanwords.tsv', 'sounds.transducer', 'words.tsv',
)
