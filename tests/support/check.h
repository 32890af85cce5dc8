#pragma once

#include <doctest/doctest.h>

#include <ostream>
#include <string>
#include <string_view>

#include "core/error.h"

namespace langdu::test {

/// The message of the Error that `action` throws, or "no error".
template <class Action>
std::string error_of(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace langdu::test

#define CHECK_CONTAINS(text, part)                                       \
  do {                                                                   \
    const std::string whole_text(text);                                  \
    CHECK_MESSAGE(langdu::test::contains(whole_text, part), whole_text); \
  } while (false)
