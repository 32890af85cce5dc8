tool_sources += files('../corpora/cpp.cpp', '../corpora/segmented.cpp', '../corpora/transcripts.cpp')

tool_sources += files(
  'affixes.cpp',
  'agreement.cpp',
  'alignment.cpp',
  'commands.cpp',
  'dictionary_matching.cpp',
  'mistakes.cpp',
  'names.cpp',
  'normalization.cpp',
  'own_system.cpp',
  'polyphones.cpp',
  'prosody.cpp',
  'report.cpp',
  'report_html.cpp',
  'report_json.cpp',
  'run.cpp',
  'scaling.cpp',
  'scores.cpp',
  'segmentation.cpp',
  'spoken.cpp',
  'word_commands.cpp',
)
