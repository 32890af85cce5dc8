#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "core/text/text_file.h"
#include "data-tools/engine/engine.h"

namespace langdu::cli {

/// Hands decoded text to an engine, calls `visit` after each reading, and says where things go
/// wrong.
class Feeder {
 public:
  Feeder(Engine& engine, bool ssml, std::function<void()> visit)
      : engine_(engine), ssml_(ssml), visit_(std::move(visit)) {}

  void take_line(const Line& line);
  /// Reads an SSML document that was never closed, for the sake of the error.
  void end_lines(std::string_view name);

  /// `last` ends the stream.
  void take_piece(std::string_view name, std::string_view text, bool last);

  /// Says how much more could not be read than was reported.
  void report_rest() const;

 private:
  void read_at(const Place& place, const std::function<void()>& read);
  void read_document(std::string_view name);
  void report_unknown(const Place& place);

  Engine& engine_;
  bool ssml_;
  std::function<void()> visit_;
  std::string document_;        // The lines so far of one in SSML.
  std::size_t first_line_ = 1;  // Of that document, or of the stream's next sentence.
  std::size_t unknown_ = 0;
};

}  // namespace langdu::cli
