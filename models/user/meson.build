model_sources += files(
  'breaks.cpp',
  'claim_words.cpp',
  'pin_readings.cpp',
  'pronunciation.cpp',
  'respelling.cpp',
  'user_entries.cpp',
  'user_lexicon.cpp',
  'word_parts.cpp',
)
