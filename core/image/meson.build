core_sources += files('atomic_file.cpp', 'image.cpp', 'image_writer.cpp')
