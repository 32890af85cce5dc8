core_sources += files('atomic_file.cpp', 'double_array.cpp', 'image.cpp', 'image_writer.cpp', 'mapped_file.cpp')
