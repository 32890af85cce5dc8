#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "core/error.h"
#include "data-tools/engine/engine.h"
#include "data-tools/read/batch.h"
#include "data-tools/read/review.h"

namespace langdu::cli {

/// What a command prints for each text.
struct Rendering {
  /// Gives it without the last line end, perhaps in the room that it is lent. Threads share it.
  std::function<std::string_view(Engine&, std::string& room)> render;
  std::string name{};           ///< For the header of a new column.
  bool has_paragraphs = false;  ///< Results have several lines, and a blank one between them.
  bool skips_empty_text = false;
  bool prints = true;  ///< False if `render` keeps the results itself.
  bool has_voice = false;
  std::size_t analyses = 1;  ///< How many each result shows.
};

/// One job: reads batches with a reader of its own. Not thread-safe.
class Answerer {
 public:
  /// With a review, what cannot be read goes there and not into warnings.
  Answerer(Engine engine, const Rendering& rendering, std::optional<Review> review)
      : engine_(std::move(engine)), rendering_(&rendering), review_(std::move(review)) {}

  /// Stops at the first failure, and keeps it in the batch with its file and line. A paragraph
  /// begins with its blank line.
  void answer(Batch& batch) noexcept;

  const std::optional<Review>& review() const { return review_; }

 private:
  void answer_item(Batch::Role role, std::string_view text, Batch& batch);
  void answer_row(std::string_view row, Batch& batch);
  void answer_piece(std::string_view piece, bool is_last, Batch& batch);
  void write_result(std::string_view text, Batch& batch);
  std::string_view result_for(std::string_view text, Batch& batch);
  void warn_of_unknown(Warnings& warnings);
  void warn_of_omitted(Warnings& warnings);

  Engine engine_;
  const Rendering* rendering_;
  std::optional<Review> review_;
  Place place_;
  std::size_t stream_line_ = 1;  // Of the next sentence.
  RowEditor row_;
  std::string room_;
};

}  // namespace langdu::cli
