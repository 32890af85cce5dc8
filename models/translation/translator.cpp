#include "models/translation/translator.h"

#include <algorithm>
#include <utility>

#include "core/error.h"
#include "core/fst/properties.h"
#include "core/fst/rational.h"
#include "core/fst/trim.h"
#include "models/translation/brackets.h"
#include "models/translation/model.h"
#include "models/translation/source_lattice.h"
#include "models/translation/unknown_words.h"

namespace langdu::translation {
namespace {

// Many sequences of tokens spell the same translation.
constexpr std::size_t kPathsPerTranslation = 20;

/// Turns a path's tokens into target words, and reorders them clause by clause. A clause ends at
/// punctuation that training lacked, about whose place the model can know nothing.
class Realizer {
 public:
  Realizer(const Model& model, const TranslationOptions& options)
      : model_(model), options_(options) {}

  Translation realize(Words source, const fst::Path& path) {
    result_ = {std::move(source), {}, {}, {}, path.cost};
    std::size_t at = 0;
    for (const Label token : path.output) {
      if (token == LexicalChoice::kUnknown) {
        add_unknown(result_.source[at++]);
      } else {
        add_phrase(model_.choice.target(token));
        at += model_.choice.source_size(token);
      }
    }
    end_clause();
    result_.tree = join_words(std::exchange(tree_, {}));
    return std::move(result_);
  }

 private:
  void add_phrase(std::span<const Label> words) {
    if (!words.empty()) clause_.emplace_back(words.begin(), words.end());
    for (const Label word : words) result_.chosen.emplace_back(model_.target.words.name(word));
  }

  void add_unknown(const std::string& word) {
    if (!options_.copy_unknown) return;
    const bool stands_alone = is_punctuation(word);
    if (stands_alone) end_clause();
    clause_.push_back({LexicalChoice::kUnknown});
    result_.chosen.push_back(word);
    if (stands_alone) end_clause();
  }

  void end_clause() {
    const auto words = std::span(result_.chosen).subspan(result_.target.size());
    if (options_.reorder) {
      const Reordering reordering = model_.reorderer.reorder(clause_);
      for (const std::size_t place : reordering.order) result_.target.push_back(words[place]);
      std::size_t at = 0;
      for (const Label label : reordering.tree) {
        tree_.push_back(label < brackets::kFirstWord ? brackets::name_of(label) : words[at++]);
      }
    } else {
      result_.target = tree_ = result_.chosen;
    }
    clause_.clear();
  }

  const Model& model_;
  const TranslationOptions& options_;
  Translation result_;
  Words tree_;
  std::vector<Labels> clause_;
};

}  // namespace

Translator::Translator(const std::string& path)
    : model_(std::make_shared<const Model>(Model::open(path))) {}

std::vector<Translation> Translator::translate(std::span<const std::string> sentence,
                                               const TranslationOptions& options) const {
  fst::SymbolTable names;
  Labels labels;
  for (const std::string& word : sentence) labels.push_back(names.add(word));
  return translate(fst::acceptor<fst::Tropical>(labels), names, options);
}

std::vector<Translation> Translator::translate(const fst::Fst<fst::Tropical>& lattice,
                                               const fst::SymbolTable& names,
                                               const TranslationOptions& options) const {
  const fst::Fst<fst::Tropical> trimmed = fst::trim(lattice);
  if (!trimmed.has_start()) throw Error(Fault::kInput, "the lattice has no path to a final state");
  if (!fst::is_acyclic(trimmed)) throw Error(Fault::kInput, "the lattice has a cycle");

  const SourceLattice source(trimmed, names, *model_, options.lattice_scale);
  const std::size_t path_count = options.count == 1 ? 1 : options.count * kPathsPerTranslation;
  Realizer realizer(*model_, options);
  std::vector<Translation> translations;
  for (const fst::Path& path : model_->choice.choose(source.machine(), path_count)) {
    Translation found = realizer.realize(source.words_of(path.input), path);
    const auto is_same = [&](const Translation& other) { return other.target == found.target; };
    if (std::any_of(translations.begin(), translations.end(), is_same)) continue;
    translations.push_back(std::move(found));
    if (translations.size() == options.count) break;
  }
  return translations;
}

}  // namespace langdu::translation
