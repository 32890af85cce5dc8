tool_sources += files(
  'accuracy.cpp',
  'commands.cpp',
  'eval_commands.cpp',
  'lattice_stream.cpp',
  'pair_file.cpp',
  'routing.cpp',
  'tokenizer.cpp',
  'train_command.cpp',
)
