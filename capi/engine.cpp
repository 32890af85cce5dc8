#include "capi/boundary.h"
#include "models/engine/model.h"

using namespace langdu;
using namespace langdu::capi;

const char* langdu_version() { return LANGDU_VERSION; }

langdu_status langdu_engine_open(const langdu_options* options, langdu_engine** engine,
                                 langdu_error** error) {
  return guarded(error, [&] {
    required(engine, "engine") = nullptr;
    const Settings settings = options != nullptr ? options->settings : Settings();
    *engine = new langdu_engine{std::make_shared<Engine>(open_model(settings.model), settings)};
  });
}

void langdu_engine_close(langdu_engine* engine) { delete engine; }

int langdu_engine_has_word(const langdu_engine* engine, const char* word, size_t length) {
  bool listed = false;
  guarded(nullptr, [&] {
    const Engine& stages = *required(engine, "engine").engine;
    const auto key = stages.hanzi.key_of(std::string_view(&required(word, "word"), length));
    listed = key && stages.dictionary.find(*key) != EntryId::kNone;
  });
  return listed ? 1 : 0;
}
