#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lexicon/entry.h"

namespace langdu::lexicon {

class Database;

struct Source {
  std::string name;
  Standing standing = Standing::kPhrase;
  double weight = 1;
};

/// A lexicon's table of sources.
class Sources {
 public:
  explicit Sources(const Database& database);

  /// Throws Fault::kInput if there is none of this name.
  const Source& operator[](std::string_view name) const;

 private:
  std::vector<Source> sources_;
};

}  // namespace langdu::lexicon
