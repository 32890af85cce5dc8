#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "capi/langdu.h"
#include "core/error.h"
#include "models/engine/reader.h"
#include "models/stream/sentence_splitter.h"

// What the C API's handles are, and how failures cross from C++ to C.

struct langdu_options {
  langdu::Settings settings;
};

struct langdu_engine {
  std::shared_ptr<const langdu::Engine> engine;
};

struct langdu_reader {
  langdu::Reader reader;
  std::string output;
  langdu::SentenceSplitter stream;

  /// The words' `normalized` and `english`, end to end; written when first asked for.
  struct WordTexts {
    std::string text;
    std::vector<std::size_t> ends;
  };
  mutable WordTexts word_texts;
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

}  // namespace langdu::capi
