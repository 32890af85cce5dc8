model_sources += files('certainty.cpp')
