tool_sources += files(
  'answerer.cpp', 'columns.cpp', 'commands.cpp', 'feeder.cpp', 'input.cpp', 'jobs.cpp',
  'meter.cpp', 'printer.cpp', 'reading.cpp', 'review.cpp',
)
