#pragma once

#include <memory>
#include <string_view>

#include "capi/langdu.h"

// The C API's handles, for tests in C++.
namespace langdu::test {

template <auto kDestroy>
struct Destroyer {
  template <class Handle>
  void operator()(Handle* handle) const {
    kDestroy(handle);
  }
};

using OptionsHandle = std::unique_ptr<langdu_options, Destroyer<langdu_options_destroy>>;
using EngineHandle = std::unique_ptr<langdu_engine, Destroyer<langdu_engine_close>>;
using ReaderHandle = std::unique_ptr<langdu_reader, Destroyer<langdu_reader_destroy>>;
using ErrorHandle = std::unique_ptr<langdu_error, Destroyer<langdu_error_destroy>>;

inline std::string_view view_of(langdu_text text) { return {text.data, text.length}; }

}  // namespace langdu::test
