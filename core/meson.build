core_sources += files('error.cpp', 'installation.cpp')

data_folder = get_option('prefix') / get_option('datadir') / 'langdu'
folders = configuration_data()
folders.set_quoted('LANGDU_DATA_FOLDER', data_folder)
foreach origin : ['bindir', 'libdir']
  way = run_command(way_from, get_option('prefix') / get_option(origin), data_folder, check: true)
  folders.set_quoted('LANGDU_DATA_FROM_' + origin.to_upper(), way.stdout().strip())
endforeach
configure_file(output: 'installed_folders.h', configuration: folders)

subdir('text')
subdir('image')
subdir('fst')
subdir('rules')
subdir('trees')
subdir('ngram')
subdir('learning')
