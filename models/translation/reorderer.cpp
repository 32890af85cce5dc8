#include "models/translation/reorderer.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/fst/join.h"
#include "core/fst/properties.h"
#include "core/fst/search.h"
#include "core/image/image.h"
#include "core/ngram/acceptor.h"
#include "core/ngram/estimate.h"
#include "models/translation/brackets.h"
#include "models/translation/dependency_tree.h"

namespace langdu::translation {
namespace {

constexpr std::size_t kLeastWordCount = 5;
constexpr ngram::Estimation kTreeGrams{.order = 4};
constexpr ngram::Estimation kSentenceGrams{.order = 3};
constexpr fst::Beam kTreeBeam{.cost = 10, .states = 40};
constexpr std::size_t kTreesCompared = 50;
constexpr double kSentenceWeight = 1.5;  // Of the target's n-gram, against that of trees.

std::vector<Label> tree_labels(const Bitext& bitext) {
  std::vector<std::size_t> counts(bitext.target.words.size());
  for (const SentencePair& pair : bitext.pairs) {
    for (const Label word : pair.target) ++counts[word];
  }
  std::vector<Label> labels(counts.size());
  for (Label word = 0; word < labels.size(); ++word) {
    labels[word] = brackets::kFirstWord + (counts[word] < kLeastWordCount ? 0 : word);
  }
  return labels;
}

std::vector<Node> nodes_of(const Bisentence& sentence, const Tokens& tokens,
                           const std::vector<Label>& labels) {
  std::vector<Node> nodes;
  for (const Occurrence& occurrence : sentence) {
    if (occurrence.target.size() == 0) continue;
    Node& node = nodes.emplace_back();
    for (const Label word : tokens.target(occurrence.token)) node.words.push_back(labels[word]);
    for (const Occurrence& other : sentence) {
      if (other.target.size() != 0 && other.target.begin < occurrence.target.begin) ++node.rank;
    }
    node.gain = occurrence.gain;
  }
  return nodes;
}

}  // namespace

void train_reorderer(const Bitext& bitext, const Bilanguage& bilanguage, std::size_t depth,
                     ImageWriter& writer) {
  const std::vector<Label> labels = tree_labels(bitext);
  std::vector<Labels> text;
  for (const Bisentence& sentence : bilanguage.sentences) {
    const std::vector<Node> nodes = nodes_of(sentence, bilanguage.tokens, labels);
    text.push_back(bracket_tree(nodes, find_mothers(nodes), depth));
  }
  ngram::Model(ngram::estimate(text, kTreeGrams)).write(writer, "reordering/trees");
  text.clear();
  for (const SentencePair& pair : bitext.pairs) text.push_back(pair.target);
  ngram::Model(ngram::estimate(text, kSentenceGrams)).write(writer, "reordering/sentences");
  writer.add("reordering/labels", labels);
  writer.add_value("reordering/depth", static_cast<std::uint32_t>(depth));
}

Reorderer::Reorderer(const Image& image)
    : trees_(image, "reordering/trees"),
      sentences_(image, "reordering/sentences"),
      depth_(image.value<std::uint32_t>("reordering/depth")) {
  const std::span<const Label> labels = image.array<Label>("reordering/labels");
  labels_.assign(labels.begin(), labels.end());
}

Label Reorderer::label_of(Label word) const {
  return word < labels_.size() ? labels_[word] : brackets::kFirstWord;
}

fst::Fst<fst::Tropical> Reorderer::parse(std::span<const Labels> phrases) const {
  fst::Fst<fst::Tropical> open_sentence;
  fst::StateId state = open_sentence.add_state();
  const auto allow_brackets = [&] {
    for (Label bracket = brackets::kClose; bracket < brackets::kFirstWord; ++bracket) {
      open_sentence.add_arc(state, {fst::kEpsilon, bracket, {}, state});
    }
  };
  open_sentence.set_start(state);
  for (const Labels& phrase : phrases) {
    allow_brackets();
    for (const Label word : phrase) {
      const fst::StateId next = open_sentence.add_state();
      open_sentence.add_arc(std::exchange(state, next), {word, label_of(word), {}, next});
    }
  }
  allow_brackets();
  open_sentence.set_final(state);

  Labels alphabet = fst::alphabet_of(open_sentence, fst::Side::kOutput);
  std::erase_if(alphabet, [](Label label) { return label < brackets::kFirstWord; });
  const fst::Fst<fst::Tropical> check = brackets::check(depth_, alphabet);
  fst::View<fst::Tropical> sentence_view(open_sentence);
  fst::View<fst::Tropical> check_view(check);
  ngram::Acceptor grams(trees_, brackets::kFirstWord + labels_.size());
  fst::Join<fst::Tropical> well_formed(sentence_view, check_view);
  fst::Join<fst::Tropical> weighted(well_formed, grams);
  return fst::beam_search(weighted, kTreeBeam);
}

Reordering Reorderer::reorder(std::span<const Labels> phrases) const {
  Labels words;
  Labels unbracketed;
  for (const Labels& phrase : phrases) words.insert(words.end(), phrase.begin(), phrase.end());
  for (const Label word : words) unbracketed.push_back(label_of(word));

  // Trees that differ only in their heads give one order, and their probabilities add up. The tree
  // without brackets always competes, since the beam may hold none that closes.
  struct Trees {
    Labels best;
    double cost = fst::Tropical::zero().cost();
  };
  std::map<std::vector<std::size_t>, Trees> orders;
  orders[brackets::interpret(unbracketed)] = {unbracketed, trees_.cost(unbracketed)};
  if (phrases.size() > 1) {
    for (fst::Path& path : fst::n_best(parse(phrases), kTreesCompared)) {
      if (path.output == unbracketed) continue;
      Trees& trees = orders[brackets::interpret(path.output)];
      if (trees.best.empty()) trees.best = std::move(path.output);
      trees.cost = fst::log_sum(trees.cost, path.cost);
    }
  }

  Reordering best;
  double least = fst::Tropical::zero().cost();
  for (const auto& [order, trees] : orders) {
    Labels sentence;
    for (const std::size_t place : order) sentence.push_back(words[place]);
    const double cost = trees.cost + kSentenceWeight * sentences_.cost(sentence);
    if (cost >= least) continue;
    least = cost;
    best = {trees.best, order};
  }
  return best;
}

}  // namespace langdu::translation
