#include "models/prosody/pieces.h"

#include <algorithm>

#include "core/branchless.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"

namespace langdu {
namespace {

constexpr std::uint32_t kFoot = 2;
constexpr std::uint32_t kLongestSeamless = 4;

/// An estimate for what has no pronunciation.
constexpr std::uint32_t kBytesPerSyllable = 3;

std::uint32_t syllables_in(const Utterance& utterance, const Literal& literal) {
  if (literal.kind == Kind::kPunctuation || literal.kind == Kind::kSymbol) return 0;
  const auto is_stress = [](char byte) { return byte >= '0' && byte <= '2'; };
  const auto vowels = std::ranges::count_if(utterance.string(literal.phones), is_stress);
  return vowels > 0 ? static_cast<std::uint32_t>(vowels)
                    : (literal.text.size() + kBytesPerSyllable - 1) / kBytesPerSyllable;
}

std::uint32_t foreign_syllables(const Utterance& utterance, const Word& word) {
  std::uint32_t count = 0;
  for (const Literal& literal : utterance.literals_of(word)) {
    count += syllables_in(utterance, literal);
  }
  return count;
}

/// A line end closes a sentence, and a space between hanzi stands for a comma, as in subtitles.
Break break_for_spaces(const Utterance& utterance, Range spaces) {
  const std::vector<Character>& characters = utterance.characters;
  for (std::uint32_t index = spaces.begin; index < spaces.end; ++index) {
    if (characters[index].code == U'\n') return Break::kSentence;
  }
  const bool parts_hanzi = !spaces.empty() && characters[spaces.begin - 1].kind == Kind::kHanzi &&
                           characters[spaces.end].kind == Kind::kHanzi;
  return parts_hanzi ? Break::kPhrase : Break::kNone;
}

/// Whether the seam before `next` lies inside a short group of a longer number, such as the four
/// digits of a telephone number. `begin` is where the current piece began.
bool is_inside_group(const Utterance& utterance, const Word& word, std::uint32_t begin,
                     std::uint32_t next) {
  const auto ends_group = [&](std::uint32_t end) {
    return utterance.syllables[end - 1].seam >= Seam::kOuter;
  };
  const bool begins_group = begin == word.syllables.begin || ends_group(begin);
  return word.source == Source::kNumber && word.syllables.size() > kLongestSeamless &&
         begins_group && next - begin == kFoot && !ends_group(next) && ends_group(next + kFoot);
}

/// A full stop after one or two letters ends no sentence: U.S., Mr. Li.
bool is_abbreviation(const Word& word) {
  return word.source == Source::kLatin && word.characters.size() <= 2;
}

/// Whether a piece that began at `begin` ends before `next`. A lone syllable stays with the
/// neighbour to which it is bound more tightly: 中华|人民|共和国.
bool ends_piece(const std::vector<Syllable>& syllables, std::uint32_t begin, std::uint32_t next) {
  const Seam seam = syllables[next - 1].seam;
  return next - begin >= kFoot && seam != Seam::kNone && syllables[next].seam < seam;
}

void add_piece(std::uint32_t word, Range syllables, Seam seam, std::vector<ProsodicPiece>& pieces) {
  const std::uint32_t before = pieces.empty() ? 0 : pieces.back().end;
  pieces.emplace_back() = {word, syllables, before + syllables.size(), 0, seam};
}

/// What has no structure to go by, such as a foreign name, falls into feet from the left.
void add_feet(std::uint32_t word, Range syllables, Seam seam, std::vector<ProsodicPiece>& pieces) {
  for (; syllables.size() > kLongestSeamless; syllables.begin += kFoot) {
    add_piece(word, {syllables.begin, syllables.begin + kFoot}, Seam::kNone, pieces);
  }
  add_piece(word, syllables, seam, pieces);
}

void add_pieces(const Utterance& utterance, std::uint32_t word,
                std::vector<ProsodicPiece>& pieces) {
  Range rest = utterance.words[word].syllables;
  for (std::uint32_t next = rest.begin + kFoot; next + kFoot <= rest.end; ++next) {
    if (!ends_piece(utterance.syllables, rest.begin, next) ||
        is_inside_group(utterance, utterance.words[word], rest.begin, next)) {
      continue;
    }
    add_feet(word, {rest.begin, next}, utterance.syllables[next - 1].seam, pieces);
    rest.begin = next;
  }
  add_feet(word, rest, Seam::kWord, pieces);
}

/// Most words are short, all Mandarin, and follow another at once. Returns the first that is not
/// so.
std::uint32_t add_plain_words(std::span<const Word> words, std::uint32_t index,
                              std::vector<ProsodicPiece>& pieces) {
  std::uint32_t end = pieces.back().end;
  for (; index < words.size(); ++index) {
    const Word& word = words[index];
    const std::uint32_t size = word.syllables.size();
    if (!word.literals.empty() || size == 0 || size >= 2 * kFoot ||
        words[index - 1].characters.end != word.characters.begin) {
      break;
    }
    end += size;
    ProsodicPiece& piece = pieces.emplace_back();
    piece.word = index;
    piece.syllables = word.syllables;
    piece.end = end;
  }
  return index;
}

}  // namespace

void Divider::compile(const ModelFiles& files, ImageWriter& image) {
  std::vector<Mark> marks;
  for (const Row& row : files.rows("prosody/marks.tsv", 2)) {
    const std::int64_t level = parse_integer(row.fields[0], row.place);
    if (level < 0 || level > static_cast<int>(Break::kSentence)) {
      throw Error(row.place, "a break's level is a number from 0 to 4");
    }
    for (const char32_t code : to_utf32(row.fields[1])) {
      if (code != U' ') marks.push_back({code, static_cast<std::uint32_t>(level)});
    }
  }
  std::ranges::stable_sort(marks, {}, &Mark::code);
  image.add("prosody/marks", marks);
}

Divider::Divider(const Image& image) : marks_(image.array<Mark>("prosody/marks")) {}

[[gnu::flatten]] std::uint32_t Divider::divide(const Utterance& utterance, std::uint32_t first,
                                               std::vector<ProsodicPiece>& pieces) const {
  pieces.clear();
  std::uint32_t index = first;
  for (; index < utterance.words.size(); ++index) {
    if (!pieces.empty()) index = add_plain_words(utterance.words, index, pieces);
    if (index == utterance.words.size()) break;
    const Word& word = utterance.words[index];
    const std::uint32_t foreign = foreign_syllables(utterance, word);
    const bool is_spoken = foreign > 0 || !word.syllables.empty();
    if (!pieces.empty()) {
      ProsodicPiece& last = pieces.back();
      const Range spaces{utterance.words[index - 1].characters.end, word.characters.begin};
      last.level = std::max(last.level, break_for_spaces(utterance, spaces));
      if (!is_spoken) note_marks(utterance, word, last);
      if (last.level == Break::kSentence) break;
    }
    if (!is_spoken) continue;
    add_pieces(utterance, index, pieces);
    pieces.back().end += foreign;
  }
  if (!pieces.empty()) pieces.back().level = Break::kSentence;
  return index;
}

void Divider::note_marks(const Utterance& utterance, const Word& silent,
                         ProsodicPiece& before) const {
  for (const Literal& literal : utterance.literals_of(silent)) {
    const std::string_view text = utterance.string(literal.text);
    for (std::size_t offset = 0; offset < text.size();) {
      const char32_t code = next_code_point(text, offset);
      const auto is_before = [&](const Mark& other) { return other.code < code; };
      const auto mark =
          marks_.begin() + static_cast<std::ptrdiff_t>(count_leading(marks_, is_before));
      if (mark == marks_.end() || mark->code != code) continue;
      if (code == U'.' && is_abbreviation(utterance.words[before.word])) continue;
      const auto level = static_cast<Break>(mark->level);
      if (level < before.level) continue;
      before.level = level;
      before.mark = code;
    }
  }
}

}  // namespace langdu
