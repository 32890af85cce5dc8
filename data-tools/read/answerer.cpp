#include "data-tools/read/answerer.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/utf8.h"
#include "data-tools/read/input.h"

namespace langdu::cli {
namespace {

std::string warning_at(const Place& place, std::string_view cause) {
  return fmt::format("langdu: {}:{}: {}", place.file, place.line, cause);
}

// The start of the text, without what a terminal would obey.
std::string excerpt_of(std::string_view text) {
  constexpr std::size_t kLongestExcerpt = 12;
  std::string excerpt;
  for (std::size_t offset = 0, count = 0; offset < text.size() && count < kLongestExcerpt;
       ++count) {
    const char32_t code = next_code_point(text, offset);
    if (!is_control(code)) append_utf8(excerpt, code);
  }
  return excerpt;
}

}  // namespace

void Answerer::answer(Batch& batch) noexcept {
  try {
    batch.answers.output.reserve(2 * batch.text.size());
    at_place(place_, [&] {
      std::size_t begin = 0;
      for (const Batch::Item& item : batch.items) {
        place_ = {batch.source.name, item.line};
        answer_item(item.role, std::string_view(batch.text).substr(begin, item.end - begin), batch);
        begin = item.end;
      }
    });
  } catch (...) {
    batch.answers.failure = std::current_exception();
  }
}

void Answerer::answer_item(Batch::Role role, std::string_view text, Batch& batch) {
  switch (role) {
    case Batch::Role::kRow: return answer_row(text, batch);
    case Batch::Role::kCopied: batch.answers.output.append(text) += '\n'; return;
    case Batch::Role::kPiece: return answer_piece(text, false, batch);
    case Batch::Role::kLastPiece: return answer_piece(text, true, batch);
    case Batch::Role::kText:
    case Batch::Role::kUnclosed:
      engine_.read(text);
      if (role == Batch::Role::kText || langdu_reader_word_count(engine_.reader()) != 0) {
        write_result(text, batch);
      }
  }
}

void Answerer::answer_row(std::string_view row, Batch& batch) {
  const RowLayout& layout = *batch.source.rows;
  const std::string_view text = row_.open(row, layout);
  if (row_.column_count() != layout.column_count) {
    batch.answers.ragged.add(
        warning_at(place_, fmt::format("this row has {} columns, and the first has {}",
                                       row_.column_count(), layout.column_count)));
  }
  engine_.read(text);
  row_.write(result_for(text, batch), batch.answers.output);
  batch.answers.output += '\n';
}

void Answerer::answer_piece(std::string_view piece, bool is_last, Batch& batch) {
  place_.line = stream_line_;
  call(langdu_reader_feed, engine_.reader(), piece.data(), piece.size());
  if (is_last) call(langdu_reader_finish, engine_.reader());
  for (langdu_text sentence{};;) {
    call(langdu_reader_next, engine_.reader(), LANGDU_LAYER_WORDS, &sentence, nullptr);
    if (sentence.length == 0) break;
    write_result(view(sentence), batch);
    place_.line += static_cast<std::size_t>(std::ranges::count(view(sentence), '\n'));
  }
  stream_line_ = is_last ? 1 : place_.line;
}

void Answerer::write_result(std::string_view text, Batch& batch) {
  if (rendering_->skips_empty_text && langdu_reader_word_count(engine_.reader()) == 0) return;
  const std::string_view result = result_for(text, batch);
  if (!rendering_->prints) return;
  if (rendering_->has_paragraphs) batch.answers.output += '\n';
  batch.answers.output.append(result) += '\n';
}

// What is said of the text comes before the rendering, which may select other analyses.
std::string_view Answerer::result_for(std::string_view text, Batch& batch) {
  if (review_) {
    review_->inspect(engine_, text, batch.source, place_.line);
  } else if (rendering_->has_voice) {
    warn_of_omitted(batch.answers.unread);
  } else {
    warn_of_unknown(batch.answers.unread);
  }
  return rendering_->render(engine_, room_);
}

void Answerer::warn_of_unknown(Warnings& warnings) {
  const std::size_t count = langdu_reader_unknown_count(engine_.reader());
  if (count == 0 || warnings.is_full()) {
    warnings.count += count;
    return;
  }
  for (const langdu_word& word : engine_.words()) {
    if (std::string_view(word.source) != "unknown") continue;
    std::size_t offset = 0;
    const std::uint32_t first = next_code_point(view(word.text), offset);
    warnings.add(
        warning_at(place_, fmt::format("cannot read \"{}\" (U+{:04X}); it is kept as it is",
                                       excerpt_of(view(word.text)), first)));
  }
}

void Answerer::warn_of_omitted(Warnings& warnings) {
  for (const std::string& text : engine_.omitted()) {
    warnings.add(warning_at(
        place_, fmt::format("the voice cannot say \"{}\"; it is left out", excerpt_of(text))));
  }
}

}  // namespace langdu::cli
