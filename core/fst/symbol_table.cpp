#include "core/fst/symbol_table.h"

#include <cstdint>
#include <numeric>

#include "core/error.h"
#include "core/image/image.h"

namespace langdu::fst {

SymbolTable::SymbolTable(const Image& image, std::string_view name) : SymbolTable() {
  std::string_view names = image.text(std::string(name) + ".names");
  for (const std::uint32_t length : image.array<std::uint32_t>(std::string(name) + ".lengths")) {
    if (length > names.size() || !names_.intern(names.substr(0, length)).is_new) {
      throw Error(Fault::kModel, "the symbols " + std::string(name) + " in the image are damaged");
    }
    names.remove_prefix(length);
  }
}

void SymbolTable::write(ImageWriter& writer, std::string_view name) const {
  std::vector<std::uint32_t> lengths;
  for (const Label label : alphabet()) {
    lengths.push_back(static_cast<std::uint32_t>(names_[label].size()));
  }
  writer.add_text(std::string(name) + ".names", text(alphabet(), ""));
  writer.add(std::string(name) + ".lengths", lengths);
}

std::string_view SymbolTable::name(Label label) const {
  if (label >= size()) {
    throw Error(Fault::kArgument, "label " + std::to_string(label) + " has no name");
  }
  return {names_[label].data(), names_[label].size()};
}

std::string SymbolTable::text(std::span<const Label> labels, std::string_view separator) const {
  std::string result;
  for (std::size_t i = 0; i < labels.size(); ++i) {
    if (i != 0) result += separator;
    result += name(labels[i]);
  }
  return result;
}

Labels SymbolTable::alphabet() const {
  Labels labels(size() - 1);
  std::iota(labels.begin(), labels.end(), kEpsilon + 1);
  return labels;
}

}  // namespace langdu::fst
