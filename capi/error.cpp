#include <exception>
#include <new>

#include "capi/boundary.h"

struct langdu_error {
  const char* message;
};

namespace langdu::capi {
namespace {

// Stands in when there is no memory for an error. It is never changed or freed.
constexpr langdu_error kOutOfMemory{"out of memory"};

struct StoredError : langdu_error {
  explicit StoredError(const char* text) : langdu_error{}, storage(text) {
    message = storage.c_str();
  }

  std::string storage;
};

langdu_status status_of(Fault fault) {
  switch (fault) {
    case Fault::kArgument: return LANGDU_ERROR_ARGUMENT;
    case Fault::kInput: return LANGDU_ERROR_INPUT;
    case Fault::kFile: return LANGDU_ERROR_FILE;
    case Fault::kModel: return LANGDU_ERROR_MODEL;
    case Fault::kLimit: return LANGDU_ERROR_LIMIT;
  }
  return LANGDU_ERROR_INTERNAL;
}

langdu_status fail(langdu_status status, const char* message, langdu_error** error) noexcept {
  if (error == nullptr) return status;
  try {
    *error = new StoredError(message);
  } catch (const std::bad_alloc&) {
    *error = const_cast<langdu_error*>(&kOutOfMemory);
  }
  return status;
}

}  // namespace

langdu_status report_failure(langdu_error** error) noexcept {
  try {
    throw;
  } catch (const Error& failure) {
    return fail(status_of(failure.fault()), failure.what(), error);
  } catch (const std::bad_alloc&) {
    return fail(LANGDU_ERROR_MEMORY, kOutOfMemory.message, error);
  } catch (const std::exception& failure) {
    return fail(LANGDU_ERROR_INTERNAL, failure.what(), error);
  } catch (...) {
    return fail(LANGDU_ERROR_INTERNAL, "an unknown failure", error);
  }
}

void throw_null(std::string_view argument) {
  throw Error(Fault::kArgument, std::string(argument) + " is NULL");
}

}  // namespace langdu::capi

const char* langdu_error_message(const langdu_error* error) {
  return error != nullptr ? error->message : "";
}

void langdu_error_destroy(langdu_error* error) {
  using namespace langdu::capi;
  if (error != &kOutOfMemory) delete static_cast<StoredError*>(error);
}
