#include "data-tools/read/feeder.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "data-tools/cli/output.h"
#include "data-tools/read/input.h"

namespace langdu::cli {
namespace {

constexpr std::size_t kMostReports = 5;
constexpr std::size_t kLongestExcerpt = 12;

bool opens_document(std::string_view line) {
  line = trim(line);
  return (line.starts_with("<speak") && line != "<speak/>") || line.starts_with("<?") ||
         line.starts_with("<!");
}

}  // namespace

void Feeder::read_at(const Place& place, const std::function<void()>& read) {
  at_place(place, read);
  if (langdu_reader_unknown_count(engine_.reader()) != 0) report_unknown(place);
}

void Feeder::take_line(const Line& line) {
  if (!ssml_ || (document_.empty() && !opens_document(line.text))) {
    read_at(line.place, [&] { engine_.read(line.text); });
    return visit_();
  }
  if (document_.empty()) first_line_ = line.place.line;
  document_.append(document_.empty() ? "" : "\n").append(line.text);
  if (line.text.find("</speak") != std::string_view::npos) {
    read_document(line.place.file);
  } else {
    engine_.read("");
  }
  visit_();
}

void Feeder::end_lines(std::string_view name) {
  if (document_.empty()) return;
  read_document(name);
  if (langdu_reader_word_count(engine_.reader()) != 0) visit_();
}

void Feeder::read_document(std::string_view name) {
  read_at({name, first_line_}, [&] { engine_.read(std::exchange(document_, {})); });
}

void Feeder::take_piece(std::string_view name, std::string_view text, bool last) {
  call(langdu_reader_feed, engine_.reader(), text.data(), text.size());
  if (last) call(langdu_reader_finish, engine_.reader());
  for (langdu_text sentence{};;) {
    read_at({name, first_line_}, [&] {
      call(langdu_reader_next, engine_.reader(), LANGDU_LAYER_WORDS, &sentence, nullptr);
    });
    if (sentence.length == 0) break;
    first_line_ += static_cast<std::size_t>(std::ranges::count(view(sentence), '\n'));
    visit_();
  }
  if (last) first_line_ = 1;
}

void Feeder::report_unknown(const Place& place) {
  if (unknown_ >= kMostReports) {
    unknown_ += langdu_reader_unknown_count(engine_.reader());
    return;
  }
  for (const langdu_word& word : engine_.words()) {
    if (std::string_view(word.source) != "unknown" || ++unknown_ > kMostReports) continue;
    std::u32string codes = to_utf32(view(word.text)).substr(0, kLongestExcerpt);
    const std::uint32_t first = codes.front();
    std::erase_if(codes, [](char32_t code) { return code < 0xA0; });  // A terminal would obey them.
    note(fmt::format("langdu: {}:{}: cannot read \"{}\" (U+{:04X}); it is kept as it is",
                     place.file, place.line, to_utf8(codes), first));
  }
}

void Feeder::report_rest() const {
  if (unknown_ <= kMostReports) return;
  note(fmt::format("langdu: {} more could not be read; --format json marks them as unknown",
                   unknown_ - kMostReports));
}

}  // namespace langdu::cli
