#include "models/translation/lexical_choice.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/fst/join.h"
#include "core/fst/search.h"
#include "core/fst/trim.h"
#include "core/ngram/acceptor.h"

namespace langdu::translation {
namespace {

constexpr std::size_t kMostTranslations = 16;
// Wide enough to leave the search of a string exact, and to bound that of a dense lattice.
constexpr fst::Beam kChoiceBeam{.states = 2000};

/// For each sequence of source words, its tokens.
using Translations = std::map<Labels, Labels>;

Translations commonest_translations(const Bilanguage& bilanguage) {
  std::vector<std::size_t> counts(bilanguage.tokens.size());
  for (const Bisentence& sentence : bilanguage.sentences) {
    for (const Occurrence& occurrence : sentence) ++counts[occurrence.token];
  }
  Translations translations;
  for (Label token = 1; token < counts.size(); ++token) {
    const std::span<const Label> source = bilanguage.tokens.source(token);
    translations[{source.begin(), source.end()}].push_back(token);
  }
  for (auto& [source, tokens] : translations) {
    std::stable_sort(tokens.begin(), tokens.end(),
                     [&](Label a, Label b) { return counts[a] > counts[b]; });
    tokens.resize(std::min(tokens.size(), kMostTranslations));
  }
  return translations;
}

/// A word that was only ever paired together with a neighbour gets the translation of the two.
void add_lone_words(Translations& translations, Tokens& tokens) {
  for (Label token = 1; token < tokens.size(); ++token) {
    const Labels source(tokens.source(token).begin(), tokens.source(token).end());
    for (const Label word : source) {
      Labels& alone = translations[{word}];
      if (alone.empty()) alone.push_back(tokens.add({&word, 1}, tokens.target(token)));
    }
  }
}

/// A trie of the source words, whose last arcs write a token and return to the root.
fst::Fst<fst::Tropical> build_tokenizer(const Translations& translations) {
  fst::Fst<fst::Tropical> trie;
  const fst::StateId root = trie.add_state();
  trie.set_start(root);
  trie.set_final(root);
  std::map<std::pair<fst::StateId, Label>, fst::StateId> children;
  for (const auto& [source, choices] : translations) {
    fst::StateId state = root;
    for (const Label word : std::span(source).first(source.size() - 1)) {
      const auto [child, is_new] = children.try_emplace({state, word});
      if (is_new) {
        child->second = trie.add_state();
        trie.add_arc(state, {word, fst::kEpsilon, {}, child->second});
      }
      state = child->second;
    }
    for (const Label token : choices) trie.add_arc(state, {source.back(), token, {}, root});
  }
  trie.add_arc(root, {LexicalChoice::kUnknown, LexicalChoice::kUnknown, {}, root});
  return trie;
}

void write_tokens(const Tokens& tokens, ImageWriter& writer) {
  std::vector<LexicalChoice::Token> records;
  Labels targets;
  for (Label token = 0; token < tokens.size(); ++token) {
    records.push_back({static_cast<std::uint32_t>(tokens.source(token).size()),
                       static_cast<std::uint32_t>(targets.size())});
    targets.insert(targets.end(), tokens.target(token).begin(), tokens.target(token).end());
  }
  records.push_back({0, static_cast<std::uint32_t>(targets.size())});
  writer.add("choice/tokens", records);
  writer.add("choice/targets", targets);
}

}  // namespace

void train_lexical_choice(const Bilanguage& bilanguage, const ngram::Estimation& estimation,
                          ImageWriter& writer) {
  Tokens tokens = bilanguage.tokens;
  Translations translations = commonest_translations(bilanguage);
  add_lone_words(translations, tokens);
  fst::FrozenFst<fst::Tropical>(build_tokenizer(translations)).write(writer, "choice/tokenizer");
  write_tokens(tokens, writer);
  ngram::Model(ngram::estimate(bilanguage.text(), estimation)).write(writer, "choice/grams");
}

LexicalChoice::LexicalChoice(const Image& image)
    : tokenizer_(image, "choice/tokenizer"),
      grams_(image, "choice/grams"),
      tokens_(image.array<Token>("choice/tokens")),
      targets_(image.array<Label>("choice/targets")) {}

bool LexicalChoice::knows(Label word) const {
  return !tokenizer_.arcs_reading(tokenizer_.start(), word).empty();
}

std::span<const Label> LexicalChoice::target(Label token) const {
  const std::size_t first = tokens_[token].first_target;
  return targets_.subspan(first, tokens_[token + 1].first_target - first);
}

std::vector<fst::Path> LexicalChoice::choose(const fst::Fst<fst::Tropical>& lattice,
                                             std::size_t count) const {
  fst::View<fst::Tropical> words(lattice);
  fst::View<fst::Tropical> tokenizer(tokenizer_);
  ngram::Acceptor grams(grams_, std::size_t{kUnknown} + 1);
  // Trimming removes the phrases that begin and do not end, which would crowd the beam.
  const fst::Fst<fst::Tropical> tokens =
      fst::trim(fst::Join<fst::Tropical>(words, tokenizer).expand_all());
  fst::View<fst::Tropical> token_view(tokens);
  fst::Join<fst::Tropical> weighted(token_view, grams);
  return fst::n_best(fst::beam_search(weighted, kChoiceBeam), count);
}

}  // namespace langdu::translation
