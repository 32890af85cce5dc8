#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/fst/arc.h"
#include "core/fst/interner.h"

namespace langdu {
class Image;
class ImageWriter;
}  // namespace langdu

namespace langdu::fst {

/// Names for labels, which it numbers densely in the order of their arrival. Label 0 is "<eps>".
/// Any number of threads may read one that none changes.
class SymbolTable {
 public:
  static constexpr std::string_view kEpsilonName = "<eps>";

  SymbolTable() { add(kEpsilonName); }

  /// Copies what `write` put under `name`.
  SymbolTable(const Image& image, std::string_view name);
  void write(ImageWriter& writer, std::string_view name) const;

  /// The name's label, new if it had none.
  Label add(std::string_view name) { return names_.intern(name).id; }
  std::optional<Label> find(std::string_view name) const { return names_.find(name); }

  /// The view lasts until the next `add`. Throws Fault::kArgument if the label has no name.
  std::string_view name(Label label) const;
  std::string text(std::span<const Label> labels, std::string_view separator = " ") const;

  /// One more than the greatest label.
  std::size_t size() const { return names_.size(); }

  /// Every label but epsilon.
  Labels alphabet() const;

 private:
  SequenceInterner<char> names_;
};

}  // namespace langdu::fst
