# A program of its own, so that nothing else needs OpenFst. `build-aux/benchmark --openfst` runs it.
# OpenFst is not looked for: Meson would remember its absence after that script has installed it.

# Debian's OpenFst 1.7 does not compile as C++20.
openfst_peer = static_library(
  'openfst-peer', 'peer.cc',
  include_directories: root,
  cpp_args: '-DNDEBUG',
  override_options: ['cpp_std=c++17', 'warning_level=0'],
  build_by_default: false,
)
executable(
  'openfst-bench', 'agreement.cpp', 'main.cpp', 'workloads.cpp',
  dependencies: tools_dep,
  link_with: openfst_peer,
  link_args: '-lfst',
  build_by_default: false,
)
