#include "data-tools/polyphones/cases.h"

#include <algorithm>

#include "core/text/utf8.h"
#include "models/dictionary/dictionary.h"

namespace langdu::polyphones {
namespace {

using readings::Look;
using readings::Sign;
using readings::Site;
using readings::Trust;

// What each kind of case counts for, against a sentence that was labelled for its polyphone. These
// and the constants of regression.cpp were chosen by cross-validation on CPP's dev split.
constexpr double kFragmentWeight = 0.5;
constexpr double kTopicWeight = 0.5;
constexpr double kSpeechWeight = 0.15;
constexpr double kRawWeight = 0.2;
constexpr double kPriorWeight = 0.1;

// So that a hanzi's commonest reading does not claim every topic.
constexpr int kMostRawCases = 40;

bool differ_in_stress(Pinyin a, Pinyin b) {
  return a != b && a.base() == b.base() && std::max(a.tone(), b.tone()) == kNeutralTone;
}

bool is_in_listed_word(const Site& site) {
  return !site.is_alone() && site.utterance.words[site.word].source == Source::kDictionary;
}

// Corpora differ on whether to write the neutral tone of a word such as 衣服. In everyday words it
// is obligatory, and the lexicon decides; in rarer ones speakers differ too.
bool disputes_everyday_stress(const Site& site, Pinyin reading) {
  constexpr Cost kDearestEverydayWord = 1250;
  const Word& word = site.utterance.words[site.word];
  const bool lexicon_decides = word.cost <= kDearestEverydayWord || site.edge == Sign::kUnseen;
  return is_in_listed_word(site) && lexicon_decides && differ_in_stress(reading, site.listed);
}

}  // namespace

Casebook::Casebook(std::shared_ptr<const Engine> engine, Decision decision)
    : engine_(std::move(engine)),
      decision_(decision),
      reader_(engine_),
      testimony_(engine_->image) {}

const Utterance& Casebook::spelled_out(std::string_view text) {
  reader_.read(text, Layer::kWords);
  utterance_ = reader_.utterance();
  engine_->syllabifier.spell_out(utterance_);
  return utterance_;
}

void Casebook::file(const Site& site, Pinyin reading, double weight, std::size_t number) {
  const Trust trust = testimony_.trust(site.utterance.words[site.word]);
  if (trust == Trust::kEdited) return;
  if (decision_ == Decision::kPolyphones && disputes_everyday_stress(site, reading)) return;
  Filed filed{{site.hanzi(), reading, weight}, Role::kOpen, word_feature(site), number};
  const readings::Looks unwanted = topical_.contains(site.hanzi()) ? 0 : only(Look::kNear);
  filed.one.features = features_of(site, ~unwanted);
  filed.one.is_chosen = site.edge == Sign::kUnseen && decision_ == Decision::kPolyphones;
  if (decision_ == Decision::kPolyphones) {
    readings::Testimony::Votes room;
    const auto votes = testimony_.votes(site, room);
    filed.one.votes.assign(votes.begin(), votes.end());
    if (trust == Trust::kSure)
      filed.role = reading == site.listed ? Role::kAgrees : Role::kDisputes;
  }
  if (filed.role == Role::kAgrees && number != kNoSentence) {
    // It still shows how common the reading is, which for a rare hanzi is most of what can be
    // known.
    filed_.push_back({{site.hanzi(), reading, kPriorWeight, {{site.hanzi(), Look::kBias}}},
                      Role::kOpen,
                      {},
                      number});
  }
  if (filed.role == Role::kDisputes) {
    // The lexicon has its say too, so that it is the context and not the word that takes the blame.
    Case listed{site.hanzi(), site.listed, weight, {}, filed.one.votes, filed.one.is_chosen};
    for (const auto& feature : features_of(site, only(Look::kBias) | only(Look::kListed) |
                                                     only(Look::kWord) | only(Look::kTag))) {
      listed.features.push_back(feature);
    }
    filed_.push_back({std::move(listed), Role::kAgrees, filed.word, number});
  }
  filed_.push_back(std::move(filed));
}

void Casebook::add_marked(const corpora::PolyphoneExample& example, Extent extent,
                          std::size_t number) {
  const std::size_t offset = to_utf8(example.text.substr(0, example.position)).size();
  const auto any = [](HanziId) { return true; };
  const auto add = [&](Site site, const Syllable& syllable) {
    if (syllable.span.begin != offset) return;
    if (extent == Extent::kFrame && is_in_listed_word(site) && example.reading != site.listed) {
      return;
    }
    const bool is_whole = extent == Extent::kSentence;
    site.edge = is_whole ? Sign::kStop : Sign::kUnseen;
    file(site, example.reading, is_whole ? 1 : kFragmentWeight, number);
  };
  readings::for_each_site(spelled_out(to_utf8(example.text)), any, add);
}

void Casebook::add_examples(const Examples& examples) {
  for (const Topic& topic : examples.topics) {
    const HanziId hanzi = engine_->hanzi.find(topic.hanzi).plain;
    if (hanzi == kNoHanzi) continue;
    topical_.insert(hanzi);
    for (const char32_t code : topic.cues) {
      const HanziId cue = engine_->hanzi.find(code).plain;
      if (cue == kNoHanzi) continue;
      filed_.push_back(
          {{hanzi, topic.reading, kTopicWeight, {{hanzi, Look::kNear, readings::sign_of(cue)}}}});
    }
  }
  const auto add_all = [&](const std::vector<corpora::PolyphoneExample>& list, Extent extent) {
    for (const corpora::PolyphoneExample& example : list) {
      exemplified_.insert(engine_->hanzi.find(example.text[example.position]).plain);
      add_marked(example, extent, kNoSentence);
    }
  };
  add_all(examples.fragments, Extent::kFragment);
  add_all(examples.frames, Extent::kFrame);
  add_all(examples.sentences, Extent::kSentence);
}

void Casebook::add_sentence(const corpora::PolyphoneExample& example, std::size_t number) {
  add_marked(example, Extent::kSentence, number);
}

// Gives no syllable where the speaker's cannot be trusted for this decision.
Pinyin Casebook::heard_at(const Site& site, const cli::SpokenSentence& sentence) const {
  const std::size_t offset = site.utterance.characters[site.character].span.begin;
  const std::size_t at =
      to_utf32(site.utterance.text_of({0, static_cast<std::uint32_t>(offset)})).size();
  if (decision_ == Decision::kWeakForms) {
    if (site.listed.tone() == kNeutralTone) return {};
    return intended_reading(sentence, at, {&site.listed, 1});
  }
  // Against a dictionary, a speaker more often has an accent than a point.
  if (testimony_.trust(site.utterance.words[site.word]) == Trust::kSure) return {};
  const Pinyin heard = intended_reading(sentence, at, engine_->hanzi.readings(site.hanzi()));
  // Transcribers often write a full tone for a neutral one, as de2 for the particle 得.
  return differ_in_stress(heard, site.listed) ? Pinyin() : heard;
}

void Casebook::add_speech(const cli::SpokenSentence& sentence) {
  // Where examples say which hanzi depend on context, the rest only vary by speaker, as 谁 does.
  const auto wanted = [&](HanziId hanzi) {
    return exemplified_.empty() ? testimony_.varies(hanzi) : exemplified_.contains(hanzi);
  };
  readings::for_each_site(spelled_out(to_utf8(sentence.text)), wanted,
                          [&](const Site& site, const Syllable&) {
                            if (const Pinyin heard = heard_at(site, sentence))
                              file(site, heard, kSpeechWeight, kNoSentence);
                          });
}

void Casebook::add_raw(std::string_view text) {
  const auto wanted = [&](HanziId hanzi) { return topical_.contains(hanzi); };
  readings::for_each_site(spelled_out(text), wanted, [&](const Site& site, const Syllable&) {
    const Word& word = site.utterance.words[site.word];
    if (testimony_.trust(word) != Trust::kSure || site.listed.tone() == kNeutralTone) return;
    if (++raw_counts_[{site.hanzi(), site.listed}] > kMostRawCases) return;
    filed_.push_back(
        {{site.hanzi(), site.listed, kRawWeight, features_of(site, only(Look::kNear))}});
  });
}

void Casebook::add_questioned_words() {
  if (decision_ != Decision::kPolyphones) return;
  std::set<readings::Feature> questioned;
  for (const Filed& filed : filed_) {
    if (filed.role != Role::kAgrees) questioned.insert(filed.word);
  }
  for (const auto& [key, entry] : Dictionary(engine_->image).trie().items()) {
    if (testimony_.trust(EntryId{entry}) != Trust::kSure) continue;
    const Sign first = readings::sign_of(key.front());
    const Sign last = readings::sign_of(key.back());
    const auto wanted = [&](HanziId id) {
      return questioned.contains({id, Look::kWord, first, last});
    };
    if (std::ranges::none_of(key, wanted)) continue;
    std::string text;
    for (const HanziId id : key) append_utf8(text, engine_->hanzi.code(id));
    if (spelled_out(text).words.size() != 1) continue;
    readings::for_each_site(utterance_, wanted, [&](Site site, const Syllable&) {
      site.edge = Sign::kUnseen;
      file(site, site.listed, 1, kNoSentence);
    });
  }
}

std::vector<const Case*> Casebook::cases(std::size_t fold, std::size_t folds) const {
  const auto is_held_out = [&](const Filed& filed) {
    return folds != 0 && filed.sentence != kNoSentence && filed.sentence % folds == fold;
  };
  std::set<readings::Feature> questioned;
  for (const Filed& filed : filed_) {
    if (filed.role != Role::kAgrees && !is_held_out(filed)) questioned.insert(filed.word);
  }
  std::vector<const Case*> cases;
  for (const Filed& filed : filed_) {
    if (!is_held_out(filed) && (filed.role == Role::kOpen || questioned.contains(filed.word))) {
      cases.push_back(&filed.one);
    }
  }
  return cases;
}

}  // namespace langdu::polyphones
