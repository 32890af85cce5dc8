#include "models/morphology/morphology.h"

#include <algorithm>

#include "core/text/utf8.h"

namespace langdu {
namespace {

Seam highest_seam(std::span<const Syllable> part) {
  Seam highest = Seam::kNone;
  for (std::size_t i = 0; i + 1 < part.size(); ++i) highest = std::max(highest, part[i].seam);
  return highest;
}

Seam one_above(Seam seam) {
  return std::min(static_cast<Seam>(static_cast<int>(seam) + 1), Seam::kOuter);
}

}  // namespace

bool Form::takes(const Candidate& stem) const {
  if ((stem_tags >> static_cast<unsigned>(stem.tag) & 1U) == 0) return false;
  if (stem.characters.size() < shortest_stem || stem.characters.size() > longest_stem) return false;
  switch (stem.source) {
    case Source::kNumber: return wants_digits;
    case Source::kDictionary:
    case Source::kMorphology:
    case Source::kTransliteration: return !wants_digits;
    default: return false;
  }
}

KeyView Form::repeated_stem(KeyView text, std::array<HanziId, 2>& buffer) const {
  if (text.size() < size) return {};
  buffer = {kNoHanzi, kNoHanzi};
  for (std::size_t index = 0; index < size; ++index) {
    HanziId wanted = hanzi[index];
    if (wanted >= kA) {
      HanziId& bound = buffer[wanted - kA];
      if (bound == kNoHanzi) bound = text[index];
      wanted = bound;
    }
    if (text[index] != wanted || wanted == kNoHanzi) return {};
  }
  return {buffer.data(), shortest_stem};
}

KeyView Form::stem_in(KeyView word, std::array<HanziId, 2>& buffer) const {
  if (kind == kSuffix && word.ends_with(pattern())) return word.substr(0, word.size() - size);
  if (kind == kPrefix && word.starts_with(pattern())) return word.substr(size);
  return kind == kReduplication && word.size() == size ? repeated_stem(word, buffer) : KeyView();
}

std::string Form::name(const HanziTable& table) const {
  std::string text = kind == kSuffix ? "X" : "";
  for (const HanziId id : pattern())
    append_utf8(text, id >= kA ? U'A' + (id - kA) : table.code(id));
  return kind == kPrefix ? text + "X" : text;
}

Morphology::Morphology(const Image& image)
    : dictionary_(image),
      forms_(image.array<Form>("morphology/forms")),
      gate_ids_(image.array<std::uint8_t>("morphology/gate-ids")),
      gates_(image.array<Gate>("morphology/gates")),
      suffixes_(image.array<DoubleArray::Node>("morphology/suffixes")),
      prefixes_(image.array<DoubleArray::Node>("morphology/prefixes")),
      seen_(image.array<DoubleArray::Node>("morphology/seen")) {}

void Morphology::add_suffixed(const Key& keys, std::size_t first_stem, Proposals& proposals) const {
  Candidates& words = proposals.words;
  const auto may_take_suffix = [&](std::size_t index) {
    const Candidate& stem = words[index];
    const std::uint64_t tags = gate_of(keys[stem.characters.end]).stem_tags;
    return (tags >> static_cast<unsigned>(stem.tag) & 1U) != 0;
  };
  Shortlist<std::uint32_t>& stems = proposals.places;
  list_those(first_stem, words.size(), stems, may_take_suffix);
  for (const std::uint32_t index : stems.take()) {
    const Range stem = words[index].characters;
    stems.add_if(stem.size() >= gate_of(keys[stem.end]).shortest_stem, index);
  }
  for (const std::uint32_t index : stems.all()) {
    const Candidate stem = words[index];
    const Range range = stem.characters;
    suffixes_.for_each_prefix(
        KeyView(keys).substr(range.end), [&](std::size_t length, std::uint32_t form) {
          attach(keys, form, stem, Range::of(range.begin, range.end + length), words);
        });
  }
}

// Every reduplication repeats its first hanzi within two places.
std::uint32_t Morphology::next_chance(const Key& keys, Range beginnings) const {
  const HanziId* const text = keys.c_str();
  for (std::size_t at = beginnings.begin; at < beginnings.end; ++at) {
    // Nothing equals a key that is no hanzi, and nothing is read past the end.
    const int hanzi = either<int>(text[at] != kNoHanzi, text[at], -1);
    if (gate_of(text[at]).begins_prefix != 0 || text[at + 1] == hanzi ||
        (at + 1 < keys.size() && text[at + 2] == hanzi)) {
      return static_cast<std::uint32_t>(at);
    }
  }
  return beginnings.end;
}

void Morphology::attach(KeyView keys, std::size_t first_form, Candidate stem, Range whole,
                        Candidates& candidates) const {
  const Form& first = forms_[first_form];
  for (std::size_t form = first_form; form < forms_.size(); ++form) {
    if (forms_[form].kind != first.kind || forms_[form].hanzi != first.hanzi) return;
    if (forms_[form].takes(stem)) add_word(keys, form, stem, whole, candidates);
  }
}

void Morphology::add_word(KeyView keys, std::size_t form, const Candidate& stem, Range whole,
                          Candidates& candidates) const {
  const std::uint32_t seen_cost = seen_.find(keys.substr(whole.begin, whole.size()));
  candidates.add(
      {.characters = whole,
       .cost = std::min(stem.cost + forms_[form].unseen_cost, static_cast<Cost>(seen_cost)),
       .entry = stem.entry,
       .tag = forms_[form].tag,
       .word_class = forms_[form].word_class,
       .source = Source::kMorphology,
       .stem_source = stem.source,
       .form = static_cast<std::uint8_t>(form)});
}

void Morphology::replace_with_prefixed(KeyView keys, std::size_t first_form, std::size_t first_stem,
                                       Candidates& candidates) const {
  const std::size_t last_stem = candidates.size();
  for (std::size_t index = first_stem; index < last_stem; ++index) {
    const Range stem = candidates[index].characters;
    attach(keys, first_form, candidates[index], {stem.begin - forms_[first_form].size, stem.end},
           candidates);
  }
  candidates.erase(first_stem, last_stem);
}

void Morphology::reduplicate(KeyView keys, std::uint32_t begin, Candidates& candidates) const {
  for (std::size_t form = forms_.size(); form-- > 0 && forms_[form].kind == Form::kReduplication;) {
    std::array<HanziId, 2> buffer{};
    const KeyView key = forms_[form].repeated_stem(keys.substr(begin), buffer);
    const EntryId entry = key.empty() ? EntryId::kNone : dictionary_.find(key);
    if (entry == EntryId::kNone) continue;
    dictionary_.for_each_exit(entry, [&](Dictionary::Exit exit) {
      const Candidate stem{Range::of(0, key.size()), exit.cost,          entry, exit.tag,
                           exit.word_class,          Source::kDictionary};
      if (!forms_[form].takes(stem)) return;
      add_word(keys, form, stem, Range::of(begin, begin + forms_[form].size), candidates);
    });
  }
}

std::span<Syllable> Morphology::stem_of(const Candidate& word,
                                        std::span<Syllable> syllables) const {
  const Form& form = forms_[word.form];
  const std::size_t size = syllables.size() - form.size;
  return form.kind == Form::kPrefix ? syllables.last(size) : syllables.first(size);
}

void Morphology::read(const Candidate& word, std::span<Syllable> syllables) const {
  const Form& form = forms_[word.form];
  const std::span<Syllable> own =
      form.kind == Form::kSuffix ? syllables.last(form.size) : syllables.first(form.size);
  for (std::size_t index = 0; index < form.size; ++index) {
    const HanziId hanzi = form.hanzi[index];
    own[index].seam = form.seams[index];
    own[index].settled = hanzi < Form::kA;
    own[index].decider = hanzi < Form::kA ? Decider::kAffix : Decider::kDictionary;
    own[index].pinyin = hanzi < Form::kA
                            ? form.reading[index]
                            : dictionary_.reading(word.entry, form.shortest_stem)[hanzi - Form::kA];
  }
  if (form.kind == Form::kReduplication || syllables.size() == form.size) return;
  const std::span<Syllable> stem = stem_of(word, syllables);
  (form.kind == Form::kSuffix ? stem : own).back().seam = one_above(highest_seam(stem));
}

}  // namespace langdu
