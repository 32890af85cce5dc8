import_sources += files(
  'cedict.cpp', 'cmudict.cpp', 'folding.cpp', 'gloss_tags.cpp', 'import.cpp', 'intake.cpp',
  'json_sources.cpp', 'source_file.cpp', 'spellings.cpp', 'unihan.cpp', 'word_counts.cpp',
)
import_deps += [
  dependency('opencc', include_type: 'system'),
  meson.get_compiler('cpp').find_library('bz2'),
]
