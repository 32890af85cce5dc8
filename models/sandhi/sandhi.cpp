#include "models/sandhi/sandhi.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "core/branchless.h"
#include "models/hanzi/hanzi_table.h"
#include "models/stage/compilation.h"
#include "models/stage/rule_files.h"

namespace langdu {
namespace {

std::string tag_symbol(std::size_t tag) {
  return fmt::format("<{}>", name_of(static_cast<Tag>(tag)));
}

rules::FrameLayout syllable_layout() {
  std::vector<std::string> tags(kTagCount);
  for (std::size_t tag = 0; tag < kTagCount; ++tag) tags[tag] = tag_symbol(tag);
  return {{tags,
           {},
           {"<plain>", "<echo>", "<far_echo>", "<weak>", "<fixed>"},
           {"1", "2", "3", "4", "5"},
           {"<tight>", "<morpheme>", "<compound>", "<outer>", "<word>", "<foot>", "<phrase>",
            "<pause>"}},
          Sandhi::kToneSlot};
}

}  // namespace

void compile_sandhi(const Compilation& compilation) {
  const rules::RuleFile file = rule_file(compilation.files, "sandhi/tones.rules");
  rules::Cascade::compile(file, "sandhi/rules", compilation.image, syllable_layout());
  compilation.image.add_text(Sandhi::kSourceSection,
                             compilation.files.file("sandhi/tones.rules").text);
  const Image image = compilation.image.image();
  const rules::Cascade cascade(image, "sandhi/rules");
  const HanziTable hanzi(compilation.earlier);
  std::vector<rules::ClassId> classes(hanzi.size(), rules::kOtherClass);
  for (std::size_t id = 1; id < hanzi.size(); ++id)
    classes[id] = cascade.classes().of(hanzi.code(static_cast<HanziId>(id)));
  compilation.image.add("sandhi/hanzi", classes);
}

Sandhi::Sandhi(const Image& image)
    : cascade_(image, "sandhi/rules"),
      hanzi_(image.array<rules::ClassId>("sandhi/hanzi")),
      erhua_(cascade_.classes().of("<erhua>")) {
  const rules::ClassMap& classes = cascade_.classes();
  for (std::size_t tag = 0; tag < kTagCount; ++tag) {
    tags_[tag] = classes.of(tag_symbol(tag));
  }
  for (int tone = 1; tone <= kNeutralTone; ++tone) tones_.at(tone) = classes.of(U'0' + tone);
  // A bit for each fact that calls for a flag. The highest wins.
  constexpr std::array kFlags = {"<plain>", "<far_echo>", "<echo>", "<weak>", "<fixed>"};
  for (unsigned facts = 0; facts < flags_.size(); ++facts) {
    flags_[facts] = classes.of(kFlags.at(std::bit_width(facts)));
  }
  const rules::ClassId word = classes.of("<word>");
  const rules::ClassId pause = classes.of("<pause>");
  seams_ = {classes.of("<tight>"), classes.of("<morpheme>"), classes.of("<compound>"),
            classes.of("<outer>"), word};
  breaks_ = {word, classes.of("<foot>"), classes.of("<phrase>"), pause, pause};
}

void Sandhi::apply(Utterance& utterance, Scratch& scratch) const {
  encode(utterance, scratch.symbols);
  cascade_.apply<kFrameSize>(scratch.symbols, scratch.cascade);
  decode(scratch.symbols, utterance);
}

void Sandhi::encode(const Utterance& utterance, std::vector<rules::ClassId>& symbols) const {
  symbols.resize(kFrameSize * (1 + utterance.syllables.size()));
  std::fill_n(symbols.begin(), kFrameSize, rules::kOtherClass);
  const rules::ClassId pause = symbols[kBoundarySlot] = boundary_for(Break::kSentence);
  encode_syllables(utterance.syllables, symbols.data() + kFrameSize);
  for (const Word& word : utterance.words) encode_word(utterance, word, symbols.data());
  symbols.back() = pause;
}

// All that a syllable knows of itself.
void Sandhi::encode_syllables(std::span<const Syllable> syllables, rules::ClassId* frame) const {
  std::array<std::uint32_t, 2> before = {UINT32_MAX, UINT32_MAX};
  for (const Syllable& syllable : syllables) {
    const unsigned facts = (syllable.plain == before[1] ? 1U : 0U) +
                           (syllable.plain == before[0] ? 2U : 0U) + (syllable.weak ? 4U : 0U) +
                           (syllable.keeps_tone ? 8U : 0U);
    before = {syllable.plain, before[0]};
    frame[kHanziSlot] = hanzi_[syllable.plain];
    frame[kFlagSlot] = flags_[facts];
    frame[kToneSlot] = tones_[syllable.pinyin.tone()];
    frame[kBoundarySlot] = syllable.break_inside != Break::kNone
                               ? boundary_for(syllable.break_inside)
                               : seams_[static_cast<std::size_t>(syllable.seam)];
    frame += kFrameSize;
  }
}

// Its tag, and what its literals and its break do to the boundaries.
inline void Sandhi::encode_word(const Utterance& utterance, const Word& word,
                                rules::ClassId* symbols) const {
  const auto tag_slot = [&](std::size_t syllable) { return symbols + (1 + syllable) * kFrameSize; };
  const rules::ClassId pause = boundary_for(Break::kSentence);
  const auto [begin, end] = word.syllables;
  if (begin != end) {
    // Most words have nothing between their first syllable and their last.
    const rules::ClassId tag = tags_[static_cast<std::size_t>(word.tag)];
    *tag_slot(begin) = *tag_slot(end - 1) = tag;
    for (std::size_t index = begin + 1; index + 1 < end; ++index) *tag_slot(index) = tag;
  }
  for (const Literal& literal : utterance.literals_of(word)) {
    // A quotation mark inside a phrase stops no sandhi.
    rules::ClassId& boundary = *(tag_slot(literal.next_syllable) - 1);
    if (literal.kind != Kind::kPunctuation || boundary == boundary_for(Break::kPhrase)) {
      boundary = pause;
    }
  }
  rules::ClassId& last = *(tag_slot(end) - 1);
  last = either(all_hold(word.break_after != Break::kNone, last != pause),
                boundary_for(word.break_after), last);
}

void Sandhi::decode(std::span<const rules::ClassId> symbols, Utterance& utterance) const {
  for (std::size_t index = 0; index < utterance.syllables.size(); ++index) {
    Syllable& syllable = utterance.syllables[index];
    const rules::ClassId symbol = symbols[(1 + index) * kFrameSize + kToneSlot];
    syllable.rhotic = false;
    syllable.spoken = syllable.pinyin;
    if (symbol == tones_[syllable.spoken.tone()]) continue;
    if (symbol == erhua_ && index > 0) {
      syllable.spoken = {};
      utterance.syllables[index - 1].rhotic = true;
    }
    for (int tone = 1; tone <= kNeutralTone; ++tone) {
      if (symbol == tones_.at(tone)) syllable.spoken = syllable.pinyin.with_tone(tone);
    }
  }
}

}  // namespace langdu
