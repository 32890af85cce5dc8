model_sources += files('marks.cpp', 'normalizer.cpp')
model_data += files(
  'rules/arithmetic.rules',
  'rules/calendar.rules',
  'rules/codes.rules',
  'rules/counted.rules',
  'rules/dates.rules',
  'rules/labels.rules',
  'rules/links.rules',
  'rules/main.rules',
  'rules/numbers.rules',
  'rules/quantities.rules',
  'rules/say-as.rules',
  'rules/signs.rules',
  'rules/units.rules',
)
