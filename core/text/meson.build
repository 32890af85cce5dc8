core_sources += files(
  'characters.cpp',
  'delimited.cpp',
  'encoding.cpp',
  'fields.cpp',
  'frequent_ideographs.cpp',
  'line_decoder.cpp',
  'table.cpp',
  'text_file.cpp',
  'transcoder.cpp',
  'utf8.cpp',
)
