tool_sources += files(
  'commands.cpp', 'contenders.cpp', 'growth.cpp', 'latency.cpp', 'peers.cpp', 'process.cpp',
  'race.cpp', 'throughput.cpp',
)
