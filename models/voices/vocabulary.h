#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/text_file.h"

namespace langdu::voices {

/// What a voice's embedding table is indexed by. Runtimes take these as 64-bit integers.
using TokenId = std::int64_t;

/// The ids of a voice's tokens, from the file that came with the voice. Immutable.
class Vocabulary {
 public:
  /// Takes lines of a token and its id, lines of tokens numbered from 0, or JSON: Piper's
  /// `phoneme_id_map`, Kokoro's `vocab`, a bare map or a list. As in the engines, the last id of a
  /// token that is listed twice wins. Throws at anything else, naming the place.
  explicit Vocabulary(const TextFile& file);

  const std::string& name() const { return name_; }

  /// Empty if the token is missing. Piper may give one token several.
  std::span<const TokenId> ids_of(std::string_view token) const;

 private:
  void read_lines(const TextFile& file);
  void read_json(const TextFile& file);

  std::string name_;
  std::map<std::string, std::vector<TokenId>, std::less<>> ids_;
};

}  // namespace langdu::voices
