#include "capi/boundary.h"
#include "models/engine/model.h"

using namespace langdu;
using namespace langdu::capi;

namespace {

std::shared_ptr<const voices::Voice> open_voice(const langdu_options& options) {
  if (!options.voice.empty()) {
    return std::make_shared<voices::Voice>(voices::Voice::open(options.voice, options.vocabulary));
  }
  if (!options.vocabulary.empty()) throw Error(Fault::kArgument, "a vocabulary needs a voice");
  return nullptr;
}

}  // namespace

const char* langdu_version() { return LANGDU_VERSION; }

langdu_status langdu_engine_open(const langdu_options* options, langdu_engine** engine,
                                 langdu_error** error) {
  return guarded(error, [&] {
    required(engine, "engine") = nullptr;
    langdu_options chosen = options != nullptr ? *options : langdu_options();
    Settings& settings = chosen.settings;
    const std::shared_ptr<const voices::Voice> voice = open_voice(chosen);
    if (voice && !voice->speaks_english()) settings.latin = Latin::kMandarin;
    *engine =
        new langdu_engine{std::make_shared<Engine>(open_model(settings.model), settings), voice};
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
