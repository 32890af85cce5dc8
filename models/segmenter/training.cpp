#include "models/segmenter/training.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/prepare/prepare.h"

namespace langdu {

CostCounter::CostCounter(const Image& image)
    : hanzi_(image),
      context_(image),
      dictionary_(image),
      morphology_(image),
      segmenter_(image, {}),
      steps_(context_.class_count() * context_.class_count()) {}

void CostCounter::count_step(WordClass next) {
  const auto previous = static_cast<std::size_t>(std::exchange(previous_, next));
  ++steps_[previous * context_.class_count() + static_cast<std::size_t>(next)];
}

void CostCounter::add_raw(std::string_view line) {
  utterance_.reset(line);
  prepare(hanzi_, utterance_);
  claim_runs(utterance_);
  segmenter_.find_words(utterance_, scratch_);
  for (const Word& word : utterance_.words) {
    count_step(word.word_class);
    const KeyView key =
        KeyView(utterance_.keys).substr(word.characters.begin, word.characters.size());
    if (key.find(kNoHanzi) != KeyView::npos) continue;
    ++total_;
    const std::optional<std::size_t> form = form_of(word, key);
    if (form) ++derived_[morphology_.forms()[*form].name(hanzi_)][Key(key)];
    if (form || word.source == Source::kDictionary) ++words_[hanzi_.text_of(key)];
  }
  if (!utterance_.words.empty()) count_step(Context::kEdge);
}

// A word that the dictionary lists shows how productive its affix is, too.
std::optional<std::size_t> CostCounter::form_of(const Candidate& word, KeyView key) const {
  if (word.source == Source::kMorphology && word.form != Numerals::kForm) return word.form;
  if (word.source != Source::kDictionary || key.size() < 3) return std::nullopt;
  for (std::size_t index = 0; index < morphology_.forms().size(); ++index) {
    const Form& form = morphology_.forms()[index];
    std::array<HanziId, 2> buffer{};
    const KeyView stem = form.stem_in(key, buffer);
    const EntryId entry = dictionary_.find(stem);
    if (entry != EntryId::kNone && form.takes({.characters = Range::of(0, stem.size()),
                                               .tag = dictionary_.likeliest_exit(entry).tag,
                                               .source = Source::kDictionary})) {
      return index;
    }
  }
  return std::nullopt;
}

void CostCounter::add_segmented(const std::vector<TaggedWord>& sentence) {
  for (const TaggedWord& word : sentence) {
    const std::optional<Key> key = hanzi_.key_of(word.text);
    const EntryId entry = key ? dictionary_.find(*key) : EntryId::kNone;
    total_ += key ? 1 : 0;
    if (entry != EntryId::kNone) {
      const std::string text = hanzi_.text_of(*key);
      ++words_[text];
      if (word.tag) ++tags_[text][*word.tag];
    }
  }
}

std::string CostCounter::word_counts() const {
  std::string text =
      "# Trained. A word and its count; * stands for all the words that are left out.\n";
  std::size_t rest = total_;
  for (const auto& [word, count] : words_) {
    // One occurrence, found by the model itself, is too often the model's own mistake.
    if (count < 2) continue;
    text += fmt::format("{}\t{}\n", word, count);
    rest -= count;
  }
  return text + fmt::format("*\t{}\n", rest);
}

std::string CostCounter::tag_counts() const {
  std::string text = "# Trained. A word, and how often people gave it each tag.\n";
  for (const auto& [word, tags] : tags_) {
    text += word;
    for (const auto& [tag, count] : tags) {
      text += fmt::format("{}{}:{}", tag == tags.begin()->first ? '\t' : ' ', name_of(tag), count);
    }
    text += '\n';
  }
  return text;
}

std::string CostCounter::class_counts() const {
  std::string text = "# Trained. A class, the next class, and their count.\n";
  const std::vector<std::string_view> names = context_.class_names();
  for (std::size_t index = 0; index < steps_.size(); ++index) {
    if (steps_[index] == 0) continue;
    text += fmt::format("{}\t{}\t{}\n", names[index / names.size()], names[index % names.size()],
                        steps_[index]);
  }
  return text;
}

std::string CostCounter::form_counts() const {
  std::string text = "# Trained. A form, its words, those seen once, and all words of the text.\n";
  for (const auto& [form, words] : derived_) {
    std::size_t tokens = 0;
    std::size_t once = 0;
    for (const auto& [word, count] : words) {
      tokens += count;
      once += count == 1 ? 1 : 0;
    }
    text += fmt::format("{}\t{}\t{}\t{}\n", form, tokens, once, total_);
  }
  return text;
}

std::map<std::string, std::string> CostCounter::files() const {
  return {{kFileNames[0], word_counts()},
          {kFileNames[1], tag_counts()},
          {kFileNames[2], class_counts()},
          {kFileNames[3], form_counts()}};
}

}  // namespace langdu
