#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/progress.h"
#include "core/text/table.h"
#include "data-tools/translate/tokenizer.h"
#include "models/translation/bitext.h"

namespace langdu::cli {

/// A table of source, target and, for routing, the type of call.
class PairFile {
 public:
  /// `reverse` exchanges the first two columns. Throws, naming the line, at a row that lacks one,
  /// and if there is no row.
  PairFile(const TextFile& file, bool reverse);

  std::size_t size() const { return table_.rows().size(); }
  const Place& place(std::size_t row) const { return table_.rows()[row].place; }
  const std::vector<std::string_view>& sources() const { return sources_; }
  const std::vector<std::string_view>& targets() const { return targets_; }

  /// Throws if the row has none.
  std::string type(std::size_t row) const;

  /// Leaves out the pairs that are too long to align, and says so on standard error.
  translation::Bitext bitext(Tokenizer& tokenizer, const Progress& progress) const;

 private:
  Table table_;
  std::vector<std::string_view> sources_;
  std::vector<std::string_view> targets_;
};

}  // namespace langdu::cli
