core_sources += files('atomic_file.cpp', 'double_array.cpp', 'image.cpp', 'image_writer.cpp', 'perfect_hash.cpp', 'mapped_file.cpp')
