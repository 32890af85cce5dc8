#pragma once

// nlohmann/json as the library must use it: without the assertions that would abort its host.
// It is slow to compile, so only sources include this.
#define JSON_ASSERT(condition) static_cast<void>(0)
#include <nlohmann/json.hpp>
