capi_sources = files(
  'engine.cpp', 'error.cpp', 'formats.cpp', 'options.cpp', 'reader.cpp', 'results.cpp', 'voice.cpp',
)

export_list = meson.current_source_dir() / 'langdu.map'
