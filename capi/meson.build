capi_sources = files('engine.cpp', 'error.cpp', 'options.cpp', 'reader.cpp', 'results.cpp')

export_list = meson.current_source_dir() / 'langdu.map'
