core_sources += files(
  'arc.cpp', 'att.cpp', 'best_path.cpp', 'complement.cpp', 'determinize.cpp', 'frozen_fst.cpp',
  'fst.cpp', 'graph.cpp', 'graphviz.cpp', 'interner.cpp', 'join.cpp', 'machine.cpp',
  'minimize.cpp', 'optimize.cpp', 'partition.cpp', 'path_sums.cpp', 'properties.cpp', 'prune.cpp',
  'push.cpp', 'rational.cpp', 'remove_epsilons.cpp', 'reverse.cpp', 'search.cpp',
  'shortest_distance.cpp', 'symbol_table.cpp', 'trim.cpp',
)
