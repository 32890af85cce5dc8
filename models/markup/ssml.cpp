#include "models/markup/ssml.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>
#include <pugixml.hpp>

#include "core/text/ascii.h"
#include "core/text/fields.h"
#include "core/text/transcoder.h"
#include "core/text/utf8.h"
#include "models/markup/xml_references.h"

namespace langdu {
namespace {

using Action = Directive::Action;

constexpr int kDeepestElement = 100;
constexpr double kLongestBreak = 3600e3;

constexpr std::array<std::pair<std::string_view, Break>, 6> kStrengths = {
    {{"none", Break::kNone},
     {"x-weak", Break::kProsodicWord},
     {"weak", Break::kPhrase},
     {"medium", Break::kIntonationPhrase},
     {"strong", Break::kSentence},
     {"x-strong", Break::kSentence}}};

constexpr std::array<std::string_view, 8> kAlphabets = {
    "", "py", "pinyin", "x-pinyin", "sapi", "x-amazon-pinyin", "arpabet", "x-cmu"};

Break level_of_pause(double milliseconds) {
  if (milliseconds == 0) return Break::kNone;
  if (milliseconds < 50) return Break::kProsodicWord;
  if (milliseconds < 200) return Break::kPhrase;
  return milliseconds < 750 ? Break::kIntonationPhrase : Break::kSentence;
}

// The parser works in place on a copy and changes no text, so its pointers are offsets of the
// input.
class SsmlWalker {
 public:
  SsmlWalker(std::string_view text, Markup& markup) : text_(text), copy_(text), markup_(markup) {}

  void walk() {
    const std::size_t zero = text_.find('\0');
    if (zero != std::string_view::npos) throw_markup_error(text_, zero, "XML has no zero bytes");
    pugi::xml_document document;
    const pugi::xml_parse_result result = document.load_buffer_inplace(
        copy_.data(), copy_.size() + 1,
        pugi::parse_cdata | pugi::parse_fragment | pugi::parse_ws_pcdata, pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (!result) {
      std::string cause = result.description();
      cause[0] = to_ascii_lower(cause[0]);
      throw_markup_error(text_, static_cast<std::size_t>(result.offset),
                         "malformed SSML: " + cause);
    }
    visit_children(document, 0);
  }

 private:
  std::size_t offset_of(const char* pointer) const {
    return static_cast<std::size_t>(pointer - copy_.data());
  }
  std::uint32_t offset_of(pugi::xml_node element) const {
    return static_cast<std::uint32_t>(offset_of(element.name()) - 1);
  }

  [[noreturn]] void refuse(pugi::xml_node element, std::string_view cause) const {
    throw_markup_error(text_, offset_of(element), fmt::format("<{}> {}", element.name(), cause));
  }

  void visit_children(pugi::xml_node parent, int depth) {
    if (depth > kDeepestElement) {
      refuse(parent, fmt::format("is nested too deeply; the limit is {}", kDeepestElement));
    }
    for (const pugi::xml_node node : parent.children()) {
      if (node.type() == pugi::node_element) {
        visit_element(node, depth + 1);
      } else if (const std::string_view value = node.value(); !value.empty()) {
        const std::size_t begin = offset_of(value.data());
        add_text(begin, begin + value.size(), node.type() == pugi::node_pcdata);
      }
    }
  }

  void add_text(std::size_t begin, std::size_t end, bool has_references) {
    const std::string_view text = text_.substr(0, end);
    while (begin < end) {
      const std::size_t stop = has_references ? std::min(text.find('&', begin), end) : end;
      markup_.add(Piece::Role::kText, begin, stop);
      begin = stop;
      if (stop == end) break;
      const char32_t code = next_xml_reference(text, begin);
      markup_.add(Piece::Role::kEscape, stop, begin, code);
    }
    reached_ = end;
  }

  // Empty if the element lacks it.
  std::string attribute(pugi::xml_node element, const char* name) const {
    const std::string_view raw = element.attribute(name).value();
    if (raw.empty()) return "";
    const std::size_t offset = offset_of(raw.data());
    std::string value;
    append_unescaped(text_.substr(0, offset + raw.size()), offset, value);
    return std::string(trim(value));
  }

  std::string required(pugi::xml_node element, const char* name) const {
    if (!element.attribute(name)) refuse(element, fmt::format("needs the attribute {}", name));
    return attribute(element, name);
  }

  void visit_element(pugi::xml_node element, int depth) {
    std::string_view name = element.name();
    name.remove_prefix(name.find(':') + 1);
    if (name == "meta" || name == "metadata" || name == "desc") return;
    const std::uint32_t offset = offset_of(element);
    reached_ = offset;
    if (name == "break") add_pause(element);
    if (name == "mark" || name == "bookmark") {
      const std::string label = required(element, name == "mark" ? "name" : "mark");
      markup_.directives.push_back({Action::kMark, offset, {offset, offset}, label});
    }
    const bool is_sentence =
        name == "s" || name == "p" || name == "sentence" || name == "paragraph";
    if (is_sentence) markup_.add_break(offset, Break::kSentence);
    visit_children(element, depth);
    if (is_sentence) markup_.add_break(reached_, Break::kSentence);
    if (std::optional<Directive> directive = directive_of(element, name)) {
      directive->offset = offset;
      directive->content = {offset, static_cast<std::uint32_t>(reached_)};
      markup_.directives.push_back(std::move(*directive));
    }
  }

  std::optional<Directive> directive_of(pugi::xml_node element, std::string_view name) const {
    const auto with = [](Action action, std::string value, std::string format = "") {
      return Directive{action, 0, {}, std::move(value), std::move(format)};
    };
    if (name == "w" || name == "token") return with(Action::kWord, attribute(element, "role"));
    if (name == "sub") return with(Action::kAlias, required(element, "alias"));
    if (name == "phoneme") {
      const std::string alphabet = attribute(element, "alphabet");
      if (std::find(kAlphabets.begin(), kAlphabets.end(), alphabet) == kAlphabets.end()) {
        refuse(element,
               fmt::format("cannot take the alphabet \"{}\"; use py or arpabet", alphabet));
      }
      return with(Action::kReading, required(element, "ph"));
    }
    if (name != "say-as") return std::nullopt;
    if (element.attribute("pinyin")) return with(Action::kReading, attribute(element, "pinyin"));
    return with(Action::kSayAs, required(element, "interpret-as"), attribute(element, "format"));
  }

  double milliseconds_of(pugi::xml_node element, const std::string& time) const {
    double value = 0;
    const char* const end = time.data() + time.size();
    const auto parsed = std::from_chars(time.data(), end, value);
    const std::string_view unit = trim({parsed.ptr, end});
    if (unit == "s") value *= 1000;
    const bool known_unit = unit == "s" || unit == "ms" || unit.empty();
    if (parsed.ec == std::errc() && known_unit && value >= 0 && value <= kLongestBreak)
      return value;
    refuse(element, fmt::format("needs a time such as 300ms or 1.5s, not \"{}\"", time));
  }

  void add_pause(pugi::xml_node element) {
    const std::string time = attribute(element, "time");
    const std::string strength = attribute(element, "strength");
    const double milliseconds = time.empty() ? 0 : milliseconds_of(element, time);
    Break level = time.empty() ? Break::kIntonationPhrase : level_of_pause(milliseconds);
    if (!strength.empty()) {
      const auto* const known =
          std::find_if(kStrengths.begin(), kStrengths.end(),
                       [&](const auto& each) { return each.first == strength; });
      if (known == kStrengths.end()) {
        refuse(element, fmt::format("needs a strength from none, x-weak, weak, medium, strong and "
                                    "x-strong, not \"{}\"",
                                    strength));
      }
      level = known->second;
    }
    markup_.add_break(offset_of(element), level, static_cast<std::uint32_t>(milliseconds));
  }

  std::string_view text_;
  std::string copy_;
  Markup& markup_;
  std::size_t reached_ = 0;  // The end of the last text, or the start of a later tag.
};

}  // namespace

void parse_ssml(std::string_view text, Markup& markup) {
  const std::size_t valid = valid_utf8_prefix(text);
  if (valid != text.size()) throw_invalid_utf8(text, valid);
  SsmlWalker(text, markup).walk();
}

}  // namespace langdu
