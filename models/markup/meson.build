model_sources += files('inline_form.cpp', 'markdown.cpp', 'markup.cpp', 'ssml.cpp', 'xml_references.cpp')
