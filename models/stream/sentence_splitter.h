#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "models/stream/sentence_end.h"

namespace langdu {

/// Collects UTF-8 that arrives in pieces of any size, and gives out each sentence as soon as no
/// byte to come could move its end. The sentences do not depend on how the bytes were cut, and
/// together they are the whole stream but for white space at its end. Linear time; not thread-safe.
class SentenceSplitter {
 public:
  struct Sentence {
    std::string_view text;     ///< Valid until the next call of `feed`.
    std::uint64_t offset = 0;  ///< In the stream.
  };

  /// In SSML the unit is a whole <speak> document, or else a line.
  explicit SentenceSplitter(bool ssml = false) : ssml_(ssml) {}

  /// After `finish`, it begins a new stream, and drops what was not taken of the old.
  void feed(std::string_view bytes);
  void finish() { finished_ = true; }

  std::optional<Sentence> next();

 private:
  SentenceEnd::Cut cut_in_ssml(char32_t code, std::string_view so_far);
  Sentence take_until(std::size_t end);

  bool ssml_;
  bool finished_ = false;
  std::string buffer_;
  std::uint64_t dropped_ = 0;  // Bytes of the stream before the buffer.
  std::size_t begin_ = 0;      // Of the sentence.
  std::size_t scanned_ = 0;
  SentenceEnd end_;
  std::optional<std::size_t> first_mark_;  // In SSML, the sentence's first byte that is no space.
};

}  // namespace langdu
