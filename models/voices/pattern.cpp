#include "models/voices/pattern.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace langdu::voices {
namespace {

std::string_view placeholder_of(Slot slot) {
  static constexpr std::array<std::string_view, 6> kNames = {"{initial}", "{final}",  "{tone}",
                                                             "{r}",       "{stress}", "{mark}"};
  return kNames.at(static_cast<std::size_t>(slot) - 1);
}

std::string meaning_of(std::string_view name, std::initializer_list<Slot> slots,
                       const Place& place) {
  if (name == "{none}") return "";
  if (name == "{space}") return {Pattern::kSpace};
  std::string known;
  for (const Slot slot : slots) {
    if (name == placeholder_of(slot)) return {static_cast<char>(slot)};
    known += fmt::format("{} ", placeholder_of(slot));
  }
  throw Error(place, fmt::format("{} means nothing here; this row may use {}{{space}} {{none}}",
                                 name, known));
}

}  // namespace

Pattern::Pattern(std::string_view written, std::initializer_list<Slot> slots, const Place& place) {
  if (std::ranges::any_of(written, [](unsigned char byte) { return byte < ' '; })) {
    throw Error(place, "a token may not hold a control character");
  }
  for (std::size_t open = 0; (open = written.find('{')) != std::string_view::npos;) {
    const std::size_t close = written.find('}', open);
    if (close == std::string_view::npos) throw Error(place, "a { is not closed");
    text_ += written.substr(0, open);
    text_ += meaning_of(written.substr(open, close + 1 - open), slots, place);
    written.remove_prefix(close + 1);
  }
  text_ += written;
}

void Pattern::fill(std::initializer_list<Filling> fillings, std::string& output) const {
  for (const char byte : text_) {
    const auto* const filling = std::ranges::find(fillings, Slot{byte}, &Filling::slot);
    if (filling == fillings.end()) {
      output += byte;
    } else {
      output += filling->text;
    }
  }
}

Pattern Pattern::filled(std::initializer_list<Filling> fillings) const {
  Pattern result;
  fill(fillings, result.text_);
  return result;
}

}  // namespace langdu::voices
