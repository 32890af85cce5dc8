tool_sources += files(
  'commands.cpp', 'lattice_view.cpp', 'page.cpp', 'passage.cpp', 'reasons_view.cpp',
  'ruby_view.cpp', 'tree_view.cpp',
)
embedded += {'tools': [embedded.get('tools', []), custom_target(
  output: 'explain_files.cpp',
  input: files('page.css'),
  command: [embed, 'explain_files', meson.current_source_dir(), '@INPUT@'],
)]}
