model_sources += files('hanzi_table.cpp')
