# A program of its own, so that nothing else needs OpenFst. `build-aux/benchmark --openfst` runs it.
openfst = meson.get_compiler('cpp').find_library('fst', has_headers: 'fst/types.h', required: false)
if not openfst.found()
  subdir_done()
endif

# Debian's OpenFst 1.7 does not compile as C++20.
openfst_peer = static_library(
  'openfst-peer', 'peer.cc',
  include_directories: root,
  dependencies: openfst,
  cpp_args: '-DNDEBUG',
  override_options: ['cpp_std=c++17', 'warning_level=0'],
  build_by_default: false,
)
executable(
  'openfst-bench', 'agreement.cpp', 'main.cpp', 'workloads.cpp',
  dependencies: tools_dep,
  link_with: openfst_peer,
  build_by_default: false,
)
