#include "core/rules/class_map.h"

#include <algorithm>
#include <string>
#include <vector>

#include "core/fst/interner.h"
#include "core/rules/alphabet.h"

namespace langdu::rules {

void ClassMap::write(const Alphabet& alphabet, std::string_view name, ImageWriter& writer) {
  std::vector<ClassId> all(kFirstNamedSymbol + alphabet.symbol_names().size(), kOtherClass);
  std::vector<Symbol> members(alphabet.size());
  for (const fst::Label label : alphabet.labels()) {
    const auto id = static_cast<ClassId>(label);
    for (const SymbolRange range : alphabet.members(id)) {
      std::fill(all.begin() + range.first, all.begin() + range.last + 1, id);
      members[id] = range.first;
    }
  }

  fst::SequenceInterner<ClassId> distinct_pages;
  std::vector<std::uint16_t> pages;
  std::vector<ClassId> classes;
  for (std::size_t first = 0; first < kFirstNamedSymbol; first += kPageSize) {
    const auto page = std::span<const ClassId>(all).subspan(first, kPageSize);
    const fst::Interned found = distinct_pages.intern(page);
    if (found.is_new) classes.insert(classes.end(), page.begin(), page.end());
    pages.push_back(static_cast<std::uint16_t>(found.id));
  }

  std::string names;
  for (const std::string& symbol_name : alphabet.symbol_names()) names += symbol_name;
  const std::string prefix(name);
  writer.add(prefix + ".pages", pages);
  writer.add(prefix + ".classes", classes);
  writer.add(prefix + ".members", members);
  writer.add(prefix + ".named", std::span<const ClassId>(all).subspan(kFirstNamedSymbol));
  writer.add_text(prefix + ".names", names);
}

ClassMap::ClassMap(const Image& image, std::string_view name)
    : pages_(image.array<std::uint16_t>(std::string(name) + ".pages")),
      classes_(image.array<ClassId>(std::string(name) + ".classes")),
      members_(image.array<Symbol>(std::string(name) + ".members")),
      named_classes_(image.array<ClassId>(std::string(name) + ".named")),
      names_(image.text(std::string(name) + ".names")) {}

ClassId ClassMap::of(std::string_view name) const {
  const std::vector<std::string_view> known = names();
  const auto found = std::find(known.begin(), known.end(), name);
  if (found == known.end()) return kOtherClass;
  return named_classes_[static_cast<std::size_t>(found - known.begin())];
}

std::vector<std::string_view> ClassMap::names() const {
  // A name holds no angle bracket but its own two, so the names need no separator.
  std::vector<std::string_view> result;
  for (std::string_view rest = names_; !rest.empty(); rest.remove_prefix(result.back().size())) {
    result.push_back(rest.substr(0, rest.find('>') + 1));
  }
  return result;
}

}  // namespace langdu::rules
