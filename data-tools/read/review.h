#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <tuple>

#include "data-tools/engine/engine.h"
#include "data-tools/read/batch.h"

namespace langdu::cli {

/// Whether a terminal would obey the character, or a table be broken by it.
inline bool is_control(char32_t code) { return code < U' ' || (code >= 0x7F && code < 0xA0); }

/// What a person should check in a corpus: the characters that cannot be read, and the least
/// certain readings. Its size is bounded, and reviews of parts merge into exactly that of the
/// whole, however the parts were cut. Not thread-safe.
class Review {
 public:
  static constexpr std::size_t kMostCharacters = 10'000;

  /// With a voice, what that leaves out takes the place of what is unknown.
  Review(std::size_t most_readings, bool has_voice)
      : has_voice_(has_voice), unread_(kMostCharacters), doubts_(most_readings) {}

  /// The engine must just have read the text, which begins in that line.
  void inspect(Engine& engine, std::string_view text, const InputSource& source, std::size_t line);

  void merge(const Review& other);

  /// Tab-separated, with a header.
  std::string table() const;

 private:
  struct Finding {
    double certainty = 0;
    std::string subject;  ///< Its columns up to the certainty.
    std::string setting;  ///< The context, if the same subject elsewhere is another finding.

    bool operator<(const Finding& other) const {
      return std::tie(certainty, subject, setting) <
             std::tie(other.certainty, other.subject, other.setting);
    }
  };

  /// How often a finding was made, and where first.
  struct Sightings {
    std::size_t count = 1;
    std::size_t source = 0;
    std::size_t line = 0;
    std::string file;
    std::string context;
  };

  /// The least findings. One that drops out can never come back, so the counts are exact.
  class Shortlist {
   public:
    explicit Shortlist(std::size_t most) : most_(most) {}

    bool may_take(double certainty) const;
    void add(const Finding& finding, const Sightings& sightings);
    const std::map<Finding, Sightings>& all() const { return findings_; }

   private:
    std::size_t most_;
    std::map<Finding, Sightings> findings_;
  };

  struct Passage;
  void note_unknown(Engine& engine, Passage passage);
  void note_omitted(Engine& engine, Passage passage);
  void note_characters(std::string_view kind, std::size_t begin, std::size_t end, Passage& passage);
  void note_doubts(Engine& engine, Passage passage);

  bool has_voice_;
  Shortlist unread_;
  Shortlist doubts_;
};

}  // namespace langdu::cli
