#include <fmt/core.h>

#include <array>

#include "core/text/utf8.h"
#include "data-tools/cli/html.h"
#include "data-tools/explain/passage.h"

namespace langdu::explain {
namespace {

// Chao's levels of pitch, from 1 to 5.
using Contour = std::vector<int>;

Contour citation_contour(int tone) {
  const std::array<Contour, kNeutralTone> contours = {{{5, 5}, {3, 5}, {2, 1, 4}, {5, 1}, {3}}};
  return contours.at(static_cast<std::size_t>(tone - 1));
}

// The allophone trees know that a third tone seldom rises again, and how high a neutral one is.
Contour spoken_contour(const Utterance& utterance, const Syllable& syllable) {
  Contour contour;
  for (const char32_t code : to_utf32(utterance.string(syllable.ipa))) {
    if (code >= U'˥' && code <= U'˩') contour.push_back(1 + static_cast<int>(U'˩' - code));
  }
  if (contour.empty()) return citation_contour(syllable.spoken.tone());
  if (contour.size() == 1 && syllable.spoken.tone() != kNeutralTone)
    contour.push_back(contour.front());
  return contour;
}

// In a box of 28 by 22. A single level is a dot.
std::string path_of(const Contour& contour, std::string_view kind) {
  const auto height = [](int level) { return 23 - 4 * level; };
  if (contour.size() == 1) {
    return fmt::format("<path class=\"{} dot\" d=\"M14 {}h0\"/>", kind, height(contour.front()));
  }
  std::string points;
  for (std::size_t index = 0; index < contour.size(); ++index) {
    points += fmt::format(" {} {}", 3 + 22 * index / (contour.size() - 1), height(contour[index]));
  }
  return fmt::format("<path class=\"{}\" d=\"M{}\"/>", kind, points);
}

std::string syllable_ruby(const Passage& passage, std::size_t index) {
  const Syllable& syllable = passage.utterance().syllables[index];
  const bool is_changed = syllable.spoken != syllable.pinyin;
  std::string paths;
  if (syllable.spoken) {
    if (is_changed) paths = path_of(citation_contour(syllable.pinyin.tone()), "listed");
    paths += path_of(spoken_contour(passage.utterance(), syllable), "spoken");
  }
  return fmt::format(
      "<a href=\"#{}\" class=\"{}\"><ruby><span class=\"{}\">{}</span><rt><svg viewBox=\"0 0 28 "
      "22\" aria-hidden=\"true\">{}</svg>"
      "<span lang=\"zh-Latn\">{}</span></rt></ruby></a>",
      passage.anchor(index), is_changed ? "changed" : "kept",
      is_doubtful(passage.explanation.syllables[index]) ? "doubtful" : "sure",
      cli::escaped(to_utf8(syllable.code)), paths,
      syllable.spoken ? marked(syllable.spoken, syllable.rhotic) : "");
}

std::string literal_ruby(const Utterance& utterance, const Literal& literal) {
  const std::string text = cli::escaped(utterance.string(literal.text));
  if (!literal.phones.empty()) {
    return fmt::format("<ruby class=\"english\" lang=\"en\">{}<rt>{}</rt></ruby>", text,
                       cli::escaped(utterance.string(literal.phones)));
  }
  if (literal.kind != Kind::kUnknown) return fmt::format("<span>{}</span>", text);
  return fmt::format("<ruby class=\"unknown\">{}<rt lang=\"en\">unknown</rt></ruby>", text);
}

std::string word_ruby(const Passage& passage, const Word& word) {
  std::string parts;
  passage.utterance().for_each_part(
      word, [&](std::uint32_t index) { parts += syllable_ruby(passage, index); },
      [&](const Literal& literal) { parts += literal_ruby(passage.utterance(), literal); });
  const std::string written = passage.written(word.characters);
  return fmt::format("<span class=\"word\"><span>{}</span><small>{}</small></span>", parts,
                     written == passage.said(word) ? "" : cli::escaped(written));
}

}  // namespace

// A line may end between words, but not before a comma.
std::string ruby_view(const Passage& passage) {
  std::string html = "<p class=\"reading\" lang=\"zh\"><span>";
  for (const Word& word : passage.words) {
    if (&word != passage.words.data() && !is_closing(passage.utterance(), word))
      html += "</span>\n<span>";
    html += word_ruby(passage, word);
  }
  return html + "</span></p>\n";
}

}  // namespace langdu::explain
