#include <algorithm>
#include <cmath>
#include <map>
#include <random>

#include "models/translation/phrases.h"
#include "models/translation/suffix_array.h"
#include "tests/models/translation/bitexts.h"
#include "tests/support/check.h"

namespace langdu::translation {
namespace {

Pairing link(std::size_t source, std::size_t target, float gain) {
  return {WordSpan::of(source, source + 1), WordSpan::of(target, target + 1), gain};
}

// A permutation nests unless four of its items stand as 2413 or 3142 do (Wu's "inside-out").
bool nests(const std::vector<Pairing>& chosen) {
  const auto at = [&](std::size_t i) { return chosen[i].target.begin; };
  for (std::size_t d = 3; d < chosen.size(); ++d) {
    for (std::size_t c = 2; c < d; ++c) {
      for (std::size_t b = 1; b < c; ++b) {
        for (std::size_t a = 0; a < b; ++a) {
          if (at(c) < at(a) && at(a) < at(d) && at(d) < at(b)) return false;
          if (at(b) < at(d) && at(d) < at(a) && at(a) < at(c)) return false;
        }
      }
    }
  }
  return true;
}

bool may_follow(const std::vector<Pairing>& chosen, const Pairing& next) {
  return std::all_of(chosen.begin(), chosen.end(), [&](const Pairing& other) {
    return other.source.end <= next.source.begin &&
           (other.target.end <= next.target.begin || next.target.end <= other.target.begin);
  });
}

float best_by_enumeration(const std::vector<Pairing>& possible, std::vector<Pairing>& chosen) {
  float best = 0;
  for (const Pairing& next : possible) {
    if (!may_follow(chosen, next)) continue;
    chosen.push_back(next);
    if (nests(chosen)) best = std::max(best, next.gain + best_by_enumeration(possible, chosen));
    chosen.pop_back();
  }
  return best;
}

std::string token_text(const Bitext& bitext, const Tokens& tokens, Label token) {
  return bitext.source.words.text(tokens.source(token), "_") + ":" +
         bitext.target.words.text(tokens.target(token), "_");
}

// Each sentence is its tokens, and the places of their one target word each.
Bilanguage bilanguage_of(const std::vector<std::pair<Labels, std::vector<std::size_t>>>& text) {
  Bilanguage bilanguage;
  for (const auto& [words, places] : text) {
    Bisentence& sentence = bilanguage.sentences.emplace_back();
    for (std::size_t i = 0; i < words.size(); ++i) {
      sentence.push_back({bilanguage.tokens.add({&words[i], 1}, {&words[i], 1}),
                          WordSpan::of(places[i], places[i] + 1)});
    }
  }
  return bilanguage;
}

}  // namespace

TEST_CASE("the lexicon prefers each word's own translation") {
  const Bitext bitext = test::bitext_of(test::toy_pairs(false));
  const Lexicon lexicon(bitext);
  const auto affinity = [&](std::string_view source, std::string_view target) {
    return lexicon
        .affinity(bitext.source.words.find(source).value(),
                  bitext.target.words.find(target).value())
        .of_target;
  };
  CHECK(affinity("cat", "CAT") > 2);
  CHECK(affinity("cat", "RED") < 0);
  CHECK(affinity("cat", "DOG") == Affinity().of_target);
}

TEST_CASE("an alignment gives up its weakest link if the others cannot nest with it") {
  const std::vector<Pairing> found =
      align(std::vector{link(0, 1, 9), link(1, 3, 9), link(2, 0, 5), link(3, 2, 9)});
  REQUIRE(found.size() == 3);
  CHECK(found[2].source.begin == 3);
  CHECK(align({}).empty());
}

TEST_CASE("a swap must gain more than it costs") {
  const std::vector crossed = {link(0, 1, 5), link(1, 0, 2)};
  CHECK(align(crossed, {.swap_cost = 1}).size() == 2);
  CHECK(align(crossed, {.swap_cost = 3}).size() == 1);
}

TEST_CASE("without a beam, the alignment is the best of all that nest") {
  std::mt19937 random(1);  // NOLINT(cert-msc51-cpp)
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<Pairing> possible;
    for (int i = 0; i < 14; ++i) {
      Pairing pairing = link(random() % 7, random() % 7, static_cast<float>(1 + random() % 20));
      if (i % 5 == 0) ++(i % 2 == 0 ? pairing.source : pairing.target).end;
      possible.push_back(pairing);
    }
    std::vector<Pairing> chosen;
    const float expected = best_by_enumeration(possible, chosen);
    float gain = 0;
    for (const Pairing& pairing : align(possible, {.swap_cost = 0, .beam = 100})) {
      REQUIRE(may_follow(chosen, pairing));
      chosen.push_back(pairing);
      gain += pairing.gain;
    }
    CHECK(nests(chosen));
    CHECK(gain == expected);
  }
}

TEST_CASE("the bilanguage spells each source in order, and its places spell the target") {
  const Bitext bitext = test::bitext_of(test::toy_pairs(false));
  Bilanguage bilanguage = align_bitext(bitext);
  REQUIRE(bilanguage.sentences.size() == bitext.pairs.size());
  CHECK(token_text(bitext, bilanguage.tokens, bilanguage.sentences[0].back().token) == "cat:CAT");
  SUBCASE("word by word") {}
  SUBCASE("with phrases") { CHECK(!merge_phrases(bilanguage, {3, 5}).empty()); }
  for (std::size_t i = 0; i < bitext.pairs.size(); ++i) {
    Labels source;
    Labels target(bitext.pairs[i].target.size());
    for (const Occurrence& part : bilanguage.sentences[i]) {
      for (const Label word : bilanguage.tokens.source(part.token)) source.push_back(word);
      std::size_t at = part.target.begin;
      for (const Label word : bilanguage.tokens.target(part.token)) target.at(at++) = word;
    }
    CHECK(source == bitext.pairs[i].source);
    CHECK(target == bitext.pairs[i].target);
  }
}

TEST_CASE("the suffix array counts every n-gram within a sentence") {
  std::mt19937 random(2);  // NOLINT(cert-msc51-cpp)
  std::vector<Labels> sentences(40);
  std::map<Labels, std::size_t> expected;
  for (Labels& sentence : sentences) {
    sentence.resize(random() % 9);
    for (Label& label : sentence) label = 1 + random() % 3;
    for (auto begin = sentence.begin(); begin != sentence.end(); ++begin) {
      for (auto end = sentence.end(); end != begin; --end) ++expected[Labels(begin, end)];
    }
  }
  const SuffixArray corpus(sentences);
  for (const auto& [gram, count] : expected) CHECK(corpus.find(gram).size() == count);
  CHECK(corpus.find(Labels{1, 4}).empty());

  std::map<Labels, std::size_t> visited;
  corpus.for_each_gram(2, [&](std::span<const Label> gram, SuffixArray::Suffixes places) {
    visited[Labels(gram.begin(), gram.end())] += places.size();
  });
  std::erase_if(expected, [](const auto& entry) { return entry.second < 2; });
  CHECK(visited == expected);
}

TEST_CASE("a phrase writes its words in the target's order") {
  // "1 2" occurs 3 times in 9 tokens, each of its words 3 times: 3 ln(3 / (3 * 3 / 9)) nats.
  Bilanguage bilanguage =
      bilanguage_of({{{1, 2, 3}, {1, 0, 2}}, {{4, 1, 2}, {0, 2, 1}}, {{1, 2, 5}, {2, 1, 0}}});
  CHECK(merge_phrases(bilanguage, {3, 3.4}).empty());
  const std::vector<Phrase> phrases = merge_phrases(bilanguage, {3, 3.2});
  REQUIRE(phrases.size() == 1);
  CHECK(phrases[0].count == 3);
  CHECK(phrases[0].information == doctest::Approx(3 * std::log(3)));
  const std::span<const Label> target = bilanguage.tokens.target(phrases[0].token);
  CHECK(Labels(target.begin(), target.end()) == Labels{2, 1});
  CHECK(bilanguage.text()[1] == Labels{4, phrases[0].token});
}

TEST_CASE("words whose translations lie apart make no phrase") {
  Bilanguage bilanguage =
      bilanguage_of({{{1, 2, 3}, {0, 2, 1}}, {{1, 2, 4}, {0, 2, 1}}, {{1, 2, 5}, {0, 2, 1}}});
  CHECK(merge_phrases(bilanguage, {3, 0}).empty());
}

}  // namespace langdu::translation
