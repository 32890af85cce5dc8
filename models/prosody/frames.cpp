#include "models/prosody/frames.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/branchless.h"
#include "core/trees/forest.h"
#include "models/dictionary/dictionary.h"
#include "models/hanzi/hanzi_table.h"

namespace langdu {
namespace {

using rules::ClassId;

constexpr std::size_t kGreatestNumber = 16;

/// The class of each dictionary word that the forest names, as <但是>.
std::vector<ClassId> named_entries(const trees::Forest& forest, const HanziTable& hanzi,
                                   const Dictionary& dictionary) {
  std::vector<ClassId> classes;
  for (const std::string_view name : forest.alphabet().symbol_names()) {
    const std::optional<Key> key = hanzi.key_of(name.substr(1, name.size() - 2));
    const EntryId entry = key ? dictionary.find(*key) : EntryId::kNone;
    if (entry == EntryId::kNone) continue;
    const auto index = static_cast<std::size_t>(entry);
    classes.resize(std::max(classes.size(), index + 1), rules::kOtherClass);
    classes[index] = forest.class_of(name);
  }
  classes.push_back(rules::kOtherClass);
  return classes;
}

}  // namespace

void Framer::compile(const trees::Forest& forest, const Image& dictionary, ImageWriter& image) {
  const auto named = [&](const auto& name) { return forest.class_of(fmt::format("<{}>", name)); };
  std::vector<ClassId> tags(kTagCount);
  for (std::size_t tag = 0; tag < kTagCount; ++tag) {
    tags[tag] = named(name_of(static_cast<Tag>(tag)));
  }
  std::vector<ClassId> numbers(kGreatestNumber + 1);
  for (std::size_t value = 0; value <= kGreatestNumber; ++value) numbers[value] = named(value);
  const HanziTable table(dictionary);
  std::vector<ClassId> hanzi(table.size(), rules::kOtherClass);
  for (std::size_t id = 1; id < table.size(); ++id) {
    hanzi[id] = forest.alphabet().class_of(table.code(static_cast<HanziId>(id)));
  }
  rules::ClassMap::write(forest.alphabet(), "prosody/frames", image);
  image.add("prosody/tags", tags);
  image.add("prosody/hanzi", hanzi);
  image.add("prosody/entries", named_entries(forest, table, Dictionary(dictionary)));
  image.add("prosody/numbers", numbers);
  image.add("prosody/seams", std::vector{named("tight"), named("morpheme"), named("compound"),
                                         named("outer"), named("word")});
}

Framer::Framer(const Image& image)
    : classes_(image, "prosody/frames"),
      tags_(image.array<ClassId>("prosody/tags")),
      hanzi_(image.array<ClassId>("prosody/hanzi")),
      entries_(image.array<ClassId>("prosody/entries")),
      numbers_(image.array<ClassId>("prosody/numbers")),
      seams_(image.array<ClassId>("prosody/seams")) {}

ClassId Framer::number(std::size_t value) const {
  return numbers_[std::min(value, kGreatestNumber)];
}

ClassId Framer::word_symbol(const Word& word, const ProsodicPiece& piece) const {
  const bool is_whole =
      all_hold(word.source == Source::kDictionary, piece.syllables.size() == word.syllables.size());
  const std::size_t last = entries_.size() - 1;
  return entries_[either(is_whole, lesser(static_cast<std::size_t>(word.entry), last), last)];
}

void Framer::encode(const Utterance& utterance, std::span<const ProsodicPiece> pieces,
                    std::vector<ClassId>& symbols) const {
  symbols.resize(pieces.size() * kFrameSlots.size());
  auto next = symbols.begin();
  std::uint32_t begin = 0;
  Range clause;  // In syllables, between the pauses that the text demands.
  for (auto piece = pieces.begin(); piece != pieces.end(); begin = piece++->end) {
    if (begin == clause.end) {
      const auto pauses = [](const ProsodicPiece& other) { return other.level >= Break::kPhrase; };
      clause = {begin, std::find_if(piece, pieces.end() - 1, pauses)->end};
    }
    const Word& word = utterance.words[piece->word];
    const ClassId last = piece->syllables.empty()
                             ? rules::kOtherClass
                             : hanzi_[utterance.syllables[piece->syllables.end - 1].plain];
    *next++ = tags_[static_cast<std::size_t>(word.tag)];
    *next++ = either(piece->syllables.size() == 1, last, word_symbol(word, *piece));
    *next++ = last;
    *next++ = number(piece->end - begin);
    *next++ = number(piece->end - clause.begin);
    *next++ = number(clause.end - piece->end);
    *next++ =
        piece->mark != 0 ? classes_.of(piece->mark) : seams_[static_cast<std::size_t>(piece->seam)];
    *next++ = rules::kOtherClass;
  }
}

}  // namespace langdu
