#include "models/stream/sentence_splitter.h"

#include "core/text/characters.h"
#include "core/text/limits.h"
#include "core/text/utf8.h"

namespace langdu {
namespace {

bool is_all_space(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    if (!is_space(next_code_point(text, offset))) return false;
  }
  return true;
}

}  // namespace

void SentenceSplitter::feed(std::string_view bytes) {
  if (finished_) {
    take_until(buffer_.size());
    buffer_.clear();
    dropped_ = begin_ = scanned_ = 0;
    finished_ = false;
    end_ = {};
  }
  if (2 * begin_ > buffer_.size()) {
    buffer_.erase(0, begin_);
    dropped_ += begin_;
    scanned_ -= begin_;
    begin_ = 0;
  }
  buffer_ += bytes;
}

std::optional<SentenceSplitter::Sentence> SentenceSplitter::next() {
  using Cut = SentenceEnd::Cut;
  const std::string_view all = buffer_;
  while (scanned_ < all.size()) {
    std::size_t after = scanned_;
    const char32_t code = next_code_point(all, after);
    if (code == kInvalidUtf8 && after == all.size() && !finished_) return std::nullopt;
    const Cut cut = ssml_ ? cut_in_ssml(code, all.substr(begin_, after - begin_))
                          : end_.step(code, all.substr(begin_, scanned_ - begin_));
    if (cut != Cut::kNone) return take_until(cut == Cut::kBefore ? scanned_ : after);
    scanned_ = after;
  }
  if (!finished_ || is_all_space(all.substr(begin_))) return std::nullopt;
  return take_until(all.size());
}

SentenceEnd::Cut SentenceSplitter::cut_in_ssml(char32_t code, std::string_view so_far) {
  // The reader will refuse it, which is better than collecting for ever.
  if (so_far.size() > kLongestText) return SentenceEnd::Cut::kAfter;
  if (!first_mark_ && !is_space(code)) first_mark_ = so_far.size() - 1;
  if (!first_mark_) return SentenceEnd::Cut::kNone;
  const std::string_view text = so_far.substr(*first_mark_);
  const bool is_document =
      text.starts_with("<speak") || text.starts_with("<?") || text.starts_with("<!");
  const bool ends =
      text.ends_with("</speak>") || text == "<speak/>" || (!is_document && code == '\n');
  return ends ? SentenceEnd::Cut::kAfter : SentenceEnd::Cut::kNone;
}

SentenceSplitter::Sentence SentenceSplitter::take_until(std::size_t end) {
  const Sentence sentence{std::string_view(buffer_).substr(begin_, end - begin_),
                          dropped_ + begin_};
  begin_ = scanned_ = end;
  first_mark_.reset();
  return sentence;
}

}  // namespace langdu
