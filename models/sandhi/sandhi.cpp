#include "models/sandhi/sandhi.h"

#include <fmt/core.h>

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
      plain_(cascade_.classes().of("<plain>")),
      echo_(cascade_.classes().of("<echo>")),
      far_echo_(cascade_.classes().of("<far_echo>")),
      weak_(cascade_.classes().of("<weak>")),
      fixed_(cascade_.classes().of("<fixed>")),
      erhua_(cascade_.classes().of("<erhua>")) {
  const rules::ClassMap& classes = cascade_.classes();
  for (std::size_t tag = 0; tag < kTagCount; ++tag) {
    tags_[tag] = classes.of(tag_symbol(tag));
  }
  for (int tone = 1; tone <= kNeutralTone; ++tone) tones_.at(tone) = classes.of(U'0' + tone);
  const rules::ClassId word = classes.of("<word>");
  const rules::ClassId pause = classes.of("<pause>");
  seams_ = {classes.of("<tight>"), classes.of("<morpheme>"), classes.of("<compound>"),
            classes.of("<outer>"), word};
  breaks_ = {word, classes.of("<foot>"), classes.of("<phrase>"), pause, pause};
}

void Sandhi::apply(Utterance& utterance, Scratch& scratch) const {
  encode(utterance, scratch.symbols);
  cascade_.apply(scratch.symbols, scratch.cascade);
  decode(scratch.symbols, utterance);
}

rules::ClassId Sandhi::flag_of(const std::vector<Syllable>& syllables, std::size_t index) const {
  const Syllable& syllable = syllables[index];
  if (syllable.keeps_tone) return fixed_;
  if (syllable.weak) return weak_;
  if (index >= 1 && syllables[index - 1].plain == syllable.plain) return echo_;
  return index >= 2 && syllables[index - 2].plain == syllable.plain ? far_echo_ : plain_;
}

void Sandhi::encode(const Utterance& utterance, std::vector<rules::ClassId>& symbols) const {
  const auto boundary_for = [&](Break level) { return breaks_[static_cast<std::size_t>(level)]; };
  const rules::ClassId pause = boundary_for(Break::kSentence);
  const rules::ClassId phrase = boundary_for(Break::kPhrase);
  symbols.assign(kFrameSize * (1 + utterance.syllables.size()), rules::kOtherClass);
  auto last = symbols.begin() + kFrameSize - 1;  // The boundary after the last syllable so far.
  *last = pause;
  for (const Word& word : utterance.words) {
    utterance.for_each_part(
        word,
        [&](std::uint32_t index) {
          const Syllable& syllable = utterance.syllables[index];
          *++last = tags_[static_cast<std::size_t>(word.tag)];
          *++last = hanzi_[syllable.plain];
          *++last = flag_of(utterance.syllables, index);
          *++last = tones_[syllable.pinyin.tone()];
          *++last = syllable.break_inside != Break::kNone
                        ? boundary_for(syllable.break_inside)
                        : seams_[static_cast<std::size_t>(syllable.seam)];
        },
        [&](const Literal& literal) {
          // A quotation mark inside a phrase stops no sandhi.
          if (literal.kind != Kind::kPunctuation || *last == phrase) *last = pause;
        });
    if (word.break_after != Break::kNone && *last != pause) *last = boundary_for(word.break_after);
  }
  *last = pause;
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
