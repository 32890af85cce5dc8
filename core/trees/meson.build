core_sources += files(
  'compile.cpp', 'context_builder.cpp', 'context_tables.cpp', 'forest.cpp', 'frozen_forest.cpp',
  'interpreter.cpp', 'lazy_forest.cpp', 'leaf_masks.cpp', 'matcher.cpp', 'tree_file.cpp',
)
learning_sources += files('aligner.cpp', 'boost.cpp', 'cart.cpp', 'grow.cpp', 'learn.cpp')
