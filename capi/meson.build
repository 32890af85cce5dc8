capi_lib = static_library(
  'capi', 'engine.cpp', 'error.cpp', 'options.cpp', 'reader.cpp', 'results.cpp',
  dependencies: models_dep,
  kwargs: internal,
)
capi_dep = declare_dependency(link_with: capi_lib, dependencies: models_dep)

export_list = meson.current_source_dir() / 'langdu.map'
install_headers('langdu.h')
