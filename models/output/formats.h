#pragma once

#include <span>
#include <string>
#include <string_view>

#include "models/utterance/layer.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// A way to print an utterance. `write` appends to the string, without a last newline.
struct Format {
  std::string_view name;
  Layer needs;
  void (*write)(const Utterance& utterance, std::string& output);
};

/// Each name ends with a zero byte.
std::span<const Format> formats();

/// Throws Fault::kArgument, listing the formats, if there is none of that name.
const Format& format_named(std::string_view name);

void write_table(const Utterance& utterance, std::string& output);
void write_json(const Utterance& utterance, std::string& output);

}  // namespace langdu
