#include "core/text/line_decoder.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/encoding.h"
#include "core/text/limits.h"
#include "core/text/transcoder.h"

namespace langdu {

class LineDecoder::State {
 public:
  State(std::string name, Decoding decoding)
      : name_(std::move(name)), decoding_(std::move(decoding)) {
    // A wrong name is reported at once, not when the first line comes.
    const Transcoder check(choose_encoding("", decoding_.encoding).encoding, false);
  }

  void take(std::string_view bytes, bool last) {
    if (finished_ || invalid_) return;
    finished_ = last;
    text_.erase(0, begin_);
    searched_ -= begin_;
    begin_ = 0;
    if (transcoder_) {
      invalid_ = transcoder_->append(bytes, last, text_);
    } else {
      undecided_ += bytes;
      // Only a line end, or the byte after it in UTF-16, can make more text ready.
      const bool line_end = bytes.find_first_of("\n\r") != std::string_view::npos;
      if (last || line_end || after_line_end_) decide();
      if (!bytes.empty()) after_line_end_ = bytes.back() == '\n' || bytes.back() == '\r';
    }
  }

  std::optional<Line> next_line() {
    std::size_t end = text_.find('\n', searched_);
    if (end == std::string::npos) {
      searched_ = end = text_.size();
      check_length(end - begin_ + undecided_.size());
      const Place place{name_, lines_ + 1};
      if (invalid_) throw invalid_bytes_error(place, *invalid_, transcoder_->encoding());
      if (!finished_) return std::nullopt;
      if (!transcoder_) throw ambiguous_encoding_error(place, undecided_, guess_);
      if (begin_ == end) return std::nullopt;
    }
    check_length(end - begin_);
    const Line line{std::string_view(text_).substr(begin_, end - begin_), {name_, ++lines_}};
    searched_ = begin_ = std::min(end + 1, text_.size());
    return line;
  }

 private:
  void check_length(std::size_t bytes) const {
    if (bytes <= kLongestText) return;
    throw Error(Fault::kLimit, fmt::format("{}:{}: a line may have at most {} MiB", name_,
                                           lines_ + 1, kLongestText >> 20U));
  }

  static bool is_plain(std::string_view bytes) {
    return std::all_of(bytes.begin(), bytes.end(),
                       [](unsigned char byte) { return byte > 0 && byte < 0x80; });
  }

  // All that has come, but for a line that may end within a character.
  std::string_view evidence() const {
    const std::string_view all = undecided_;
    if (finished_) return all;
    const std::size_t end = all.find_last_of("\n\r") + 1;
    const bool wide = end % 2 == 1 && all.find('\0') != std::string_view::npos;
    if (!wide) return all.substr(0, end);
    return all.substr(0, end < all.size() ? end + 1 : end - 1);
  }

  void decide() {
    const std::string_view known = evidence();
    if (known.empty() && !finished_) return;
    if (decoding_.encoding.empty() && is_plain(known) && !finished_) return pass_on(known.size());
    guess_ = choose_encoding(known, decoding_.encoding);
    if (!guess_.rival.empty()) return;
    transcoder_.emplace(guess_.encoding, decoding_.replace_invalid, passed_);
    const bool ends_crlf = passed_cr_ && undecided_.starts_with('\n');
    const std::size_t size = text_.size();
    invalid_ = transcoder_->append(undecided_, finished_, text_);
    if (ends_crlf && text_.size() > size) text_.erase(size, 1);
    undecided_ = {};
  }

  // Lines of ASCII read the same in every encoding that is still possible.
  void pass_on(std::size_t size) {
    ascii_.append(std::string_view(undecided_).substr(0, size), false, text_);
    passed_cr_ = undecided_[size - 1] == '\r';
    passed_ += size;
    undecided_.erase(0, size);
  }

  std::string name_;
  Decoding decoding_;
  bool finished_ = false;

  std::string undecided_;  // Bytes that wait for the encoding to be known.
  bool after_line_end_ = false;
  Transcoder ascii_{std::string(kUtf8), false};
  std::size_t passed_ = 0;
  bool passed_cr_ = false;
  EncodingGuess guess_;

  std::optional<Transcoder> transcoder_;
  std::optional<InvalidBytes> invalid_;  // They follow the last of text_.
  std::string text_;
  std::size_t begin_ = 0;     // Of the next line in text_.
  std::size_t searched_ = 0;  // There is no line end from begin_ to here.
  std::size_t lines_ = 0;
};

LineDecoder::LineDecoder(std::string name, const Decoding& decoding)
    : state_(std::make_unique<State>(std::move(name), decoding)) {}

LineDecoder::~LineDecoder() = default;

void LineDecoder::feed(std::string_view bytes) { state_->take(bytes, false); }

void LineDecoder::finish() { state_->take({}, true); }

std::optional<Line> LineDecoder::next_line() { return state_->next_line(); }

}  // namespace langdu
