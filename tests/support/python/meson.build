# The suites that are written in Python, with unittest: name: [folder, pattern, what it needs].
# Debian's own Python is the one that has jieba and Dask.
python = find_program('/usr/bin/python3', 'python3')
source_root = meson.project_source_root()
foreach name, suite : {
  'abi': ['capi/abi', 'test_*.py', [shared_langdu, image]],
  'benchmark': ['build-aux', 'test_benchmark.py', []],
  'docs': ['docs', 'test_*.py', [langdu, shared_langdu, image]],
  'install': ['build-aux', 'test_install.py', installed_targets],
  'manual': ['data-tools/manual', 'test_*.py', [langdu]],
  'packages': ['build-aux', 'test_packages.py', installed_targets],
  'python': ['capi/python', 'test_*.py', [langdu, shared_langdu, image]],
}
  test(
    name, python,
    args: ['-m', 'unittest', 'discover', '-v', '-s', source_root / 'tests' / suite[0], '-p', suite[1]],
    env: {
      'LANGDU_BUILD': meson.project_build_root(),
      'LANGDU_LIBRARY': shared_langdu.full_path(),
      'PYTHONPATH': meson.current_source_dir() + ':' + source_root / 'capi/python',
      'PYTHONDONTWRITEBYTECODE': '1',
    },
    depends: suite[2],
    suite: 'unsanitized',
    timeout: 600,
  )
endforeach
