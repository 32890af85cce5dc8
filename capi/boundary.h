#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "capi/langdu.h"
#include "core/error.h"
#include "models/engine/reader.h"
#include "models/stream/sentence_splitter.h"
#include "models/voices/voice.h"

// What the C API's handles are, and how failures cross from C++ to C.

struct langdu_options {
  langdu::Settings settings;
  std::string voice;
  std::string vocabulary;
};

struct langdu_engine {
  std::shared_ptr<const langdu::Engine> engine;
  std::shared_ptr<const langdu::voices::Voice> voice;  ///< Null without one.
};

struct langdu_reader {
  explicit langdu_reader(const langdu_engine& engine)
      : reader(engine.engine), voice(engine.voice) {}

  langdu::Reader reader;
  std::string output;
  langdu::SentenceSplitter stream;

  /// The words' `normalized` and `english`, end to end; written when first asked for.
  struct WordTexts {
    std::string text;
    std::vector<std::size_t> ends;
  };
  mutable WordTexts word_texts;

  std::shared_ptr<const langdu::voices::Voice> voice;
  langdu::voices::VoiceInput voice_input;
  bool is_tokenized = false;  ///< Whether `voice_input` is that of the current analysis.
};

namespace langdu::capi {

/// Turns the exception that is being handled into a status and an error.
langdu_status report_failure(langdu_error** error) noexcept;

template <class Action>
langdu_status guarded(langdu_error** error, Action action) noexcept {
  if (error != nullptr) *error = nullptr;
  try {
    action();
    return LANGDU_OK;
  } catch (...) {
    return report_failure(error);
  }
}

[[noreturn]] void throw_null(std::string_view argument);

template <class T>
T& required(T* pointer, std::string_view argument) {
  if (pointer == nullptr) throw_null(argument);
  return *pointer;
}

inline std::string_view required_string(const char* text, std::string_view argument) {
  return &required(text, argument);
}

inline langdu_text borrowed(std::string_view text) {
  return {text.data() != nullptr ? text.data() : "", text.size()};
}

/// Runs a step that changes the analysis. One that fails half way must not leave half a result.
template <class Step>
void update(langdu_reader* handle, Step step) {
  Reader& reader = required(handle, "reader").reader;
  handle->word_texts.ends.clear();
  try {
    step(reader);
  } catch (const std::bad_alloc&) {
    reader.clear();
    handle->is_tokenized = false;
    throw;
  }
}

/// Brings the reader's `voice_input` up to date. Throws if the engine has no voice.
const voices::VoiceInput& tokenized(langdu_reader& reader);

}  // namespace langdu::capi
