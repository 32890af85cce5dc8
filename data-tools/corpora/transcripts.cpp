#include "data-tools/corpora/transcripts.h"

#include <algorithm>

#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/table.h"
#include "core/text/utf8.h"
#include "lexicon/syllable.h"

namespace langdu::corpora {
namespace {

bool is_pinyin_line(std::string_view line) {
  return !has_ideograph(line) && line.find('#') == std::string_view::npos &&
         line.find_first_of("aeimnouv") != std::string_view::npos;
}

std::vector<std::string> syllables_in(std::string_view line, const Place& place) {
  const std::vector<std::string_view> fields = split_at_spaces(line);
  const auto is_mangled = [](std::string_view field) {
    return field.size() > 1 && field.find_first_of(",;\"") != std::string_view::npos;
  };
  if (line.find('\t') != std::string_view::npos ||
      std::any_of(fields.begin(), fields.end(), is_mangled)) {
    throw Error(place, "expected syllables of pinyin separated by spaces, and nothing else");
  }
  return {fields.begin(), fields.end()};
}

// Each syllable has one phone with a tone, and a pause may follow that or its erhua.
std::vector<bool> pauses_in(std::string_view phones, std::size_t syllables) {
  std::vector<bool> pauses;
  for (const std::string_view phone : split_at_spaces(phones)) {
    if (is_tone_digit(phone.back())) pauses.push_back(false);
    if (phone == "sp" && !pauses.empty()) pauses.back() = true;
  }
  if (pauses.size() != syllables) pauses.clear();
  return pauses;
}

// Baker's ids are digits before a tab, or before the spaces that an editor made of it.
std::size_t id_length(std::string_view line) {
  const std::size_t tab = line.find('\t');
  if (tab != std::string_view::npos) return tab;
  const std::size_t digits = line.find_first_not_of("0123456789");
  return digits >= 5 && digits != std::string_view::npos && line[digits] == ' ' ? digits : 0;
}

}  // namespace

MarkedText parse_break_marks(std::string_view marked) {
  MarkedText result;
  const std::u32string codes = to_utf32(marked);
  std::optional<std::size_t> last_spoken;
  for (std::size_t i = 0; i < codes.size(); ++i) {
    if (codes[i] == '#' && codes[i + 1] >= '1' && codes[i + 1] <= '4') {
      const auto level = static_cast<std::uint8_t>(codes[++i] - '0');
      if (last_spoken) result.breaks[*last_spoken] = std::max(result.breaks[*last_spoken], level);
      continue;
    }
    if (is_ideograph(codes[i]) || is_alphanumeric(codes[i])) {
      last_spoken = result.text.size();
    }
    result.text += codes[i];
    result.breaks.push_back(0);
  }
  return result;
}

SpeechCorpus read_baker(const TextFile& file) {
  SpeechCorpus corpus{file.name, {}};
  for (const Line& line : lines_of(file)) {
    const std::string_view text = trim(line.text);
    if (text.empty()) continue;
    if (is_pinyin_line(text)) {
      if (corpus.transcripts.empty() || !corpus.transcripts.back().syllables.empty()) {
        throw Error(line.place, "expected a line of Chinese text before this line of pinyin");
      }
      corpus.transcripts.back().syllables = syllables_in(text, line.place);
      continue;
    }
    const std::size_t id = id_length(text);
    if (has_ideograph(text.substr(0, id)))
      throw Error(line.place, "expected an id, a tab and text");
    MarkedText marked = parse_break_marks(trim(text.substr(id)));
    corpus.transcripts.push_back(
        {std::move(marked.text), std::move(marked.breaks), {}, {}, line.place.line});
  }
  return corpus;
}

SpeechCorpus read_aishell3(const TextFile& file) {
  const Table table(file, {.columns = {{{"id"}}, {{"text"}}, {{"pinyin"}}, {{"phones"}, false}}});
  SpeechCorpus corpus{file.name, {}};
  for (const Row& row : table.rows()) {
    MarkedText marked = parse_break_marks(row.fields[1]);
    std::vector<std::string> syllables = syllables_in(row.fields[2], row.place);
    std::vector<bool> pauses = pauses_in(row.fields[3], syllables.size());
    corpus.transcripts.push_back({std::move(marked.text), std::move(marked.breaks),
                                  std::move(syllables), std::move(pauses), row.place.line});
  }
  return corpus;
}

SpeechCorpus read_transcripts(const TextFile& file) {
  // Only a row of AISHELL-3 has both hanzi and a field of pinyin.
  constexpr std::size_t kLinesToJudge = 8;
  const std::vector<Line> lines = lines_of(file);
  for (std::size_t i = 0; i < std::min(lines.size(), kLinesToJudge); ++i) {
    for (const char separator : {'\t', ',', ';'}) {
      const std::vector<std::string_view> fields = split(trim(lines[i].text), separator);
      const bool row = fields.size() >= 3 && !is_pinyin_line(lines[i].text) &&
                       is_pinyin_line(fields[2]) &&
                       std::any_of(fields[2].begin(), fields[2].end(), is_tone_digit);
      if (row) return read_aishell3(file);
    }
  }
  return read_baker(file);
}

bool has_erhua(std::string_view syllable) {
  if (!syllable.empty() && is_tone_digit(syllable.back())) syllable.remove_suffix(1);
  return syllable.size() > 1 && syllable.ends_with('r') && syllable != "er";
}

std::optional<std::vector<std::size_t>> hanzi_positions(const Transcript& transcript) {
  const std::u32string& text = transcript.text;
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (!is_ideograph(text[i])) continue;
    if (positions.size() == transcript.syllables.size()) return std::nullopt;
    const bool erhua = has_erhua(transcript.syllables[positions.size()]);
    positions.push_back(i);
    if (erhua && (text[i + 1] == U'儿' || text[i + 1] == U'兒')) ++i;
  }
  if (positions.size() != transcript.syllables.size()) return std::nullopt;
  return positions;
}

}  // namespace langdu::corpora
