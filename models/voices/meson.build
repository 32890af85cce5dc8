model_sources += files(
  'json_values.cpp', 'pattern.cpp', 'syllable_table.cpp', 'target.cpp', 'token_writer.cpp',
  'tokenizer.cpp', 'vocabulary.cpp', 'voice.cpp', 'voice_input.cpp',
)
model_tables += custom_target(
  output: 'target_files.cpp',
  input: files(
    'targets/bert-vits2', 'targets/espeak', 'targets/gpt-sovits', 'targets/kokoro',
    'targets/kokoro-1.1', 'targets/mfa', 'targets/paddle', 'targets/piper', 'targets/sherpa-baker',
  ),
  command: [embed, 'built_in_targets', meson.current_source_dir() / 'targets', '@INPUT@'],
)
