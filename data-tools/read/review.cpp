#include "data-tools/read/review.h"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "core/text/utf8.h"

namespace langdu::cli {
namespace {

constexpr std::size_t kContextReach = 12;  // Characters on each side.

// A reading as sure as this is not worth a look, even if the report has room.
constexpr double kBeyondDoubt = 0.99;

std::string for_one_field(std::string_view text) {
  std::string field;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t code = next_code_point(text, offset);
    append_utf8(field, code == kInvalidUtf8 ? kReplacementCharacter
                       : is_control(code)   ? U' '
                                            : code);
  }
  return field;
}

std::string context_of(std::string_view text, std::size_t begin, std::size_t end) {
  std::size_t first = begin;
  std::size_t last = end;
  for (std::size_t step = 0; step < kContextReach; ++step) {
    while (first > 0 && U8_IS_TRAIL(text[--first])) {
    }
    if (last < text.size()) next_code_point(text, last);
  }
  return for_one_field(fmt::format("{}【{}】{}", text.substr(first, begin - first),
                                   text.substr(begin, end - begin), text.substr(end, last - end)));
}

}  // namespace

struct Review::Passage {
  std::string_view text;
  const InputSource& source;
  std::size_t line = 0;
  std::size_t counted = 0;  // Line ends before this offset are in `line`.

  // Takes spans in the order of the text.
  Sightings sighting(std::size_t begin, std::size_t end) {
    for (; counted < begin; ++counted) line += text[counted] == '\n' ? 1 : 0;
    return {1, source.number, line, source.name, context_of(text, begin, end)};
  }
};

bool Review::Shortlist::may_take(double certainty) const {
  return findings_.size() < most_ ||
         (most_ > 0 && certainty <= findings_.rbegin()->first.certainty);
}

void Review::Shortlist::add(const Finding& finding, const Sightings& sightings) {
  const auto [found, is_new] = findings_.try_emplace(finding, sightings);
  Sightings& known = found->second;
  if (!is_new) {
    const std::size_t count = known.count + sightings.count;
    if (std::tie(sightings.source, sightings.line) < std::tie(known.source, known.line))
      known = sightings;
    known.count = count;
  }
  if (findings_.size() > most_) findings_.erase(std::prev(findings_.end()));
}

void Review::inspect(Engine& engine, std::string_view text, const InputSource& source,
                     std::size_t line) {
  if (has_voice_) {
    note_omitted(engine, {text, source, line});
  } else {
    note_unknown(engine, {text, source, line});
  }
  note_doubts(engine, {text, source, line});
}

void Review::note_unknown(Engine& engine, Passage passage) {
  if (langdu_reader_unknown_count(engine.reader()) == 0) return;
  for (const langdu_word& word : engine.words()) {
    if (std::string_view(word.source) == "unknown")
      note_characters("unknown", word.begin, word.end, passage);
  }
}

void Review::note_omitted(Engine& engine, Passage passage) {
  langdu_voice_input input{};
  input.size = sizeof input;
  call(langdu_reader_tokenize, engine.reader(), &input);
  langdu_token omitted{};
  omitted.size = sizeof omitted;
  for (std::size_t index = 0; index < input.omitted_count; ++index) {
    call(langdu_reader_get_omitted, engine.reader(), index, &omitted);
    note_characters("omitted", omitted.begin, omitted.end, passage);
  }
}

void Review::note_characters(std::string_view kind, std::size_t begin, std::size_t end,
                             Passage& passage) {
  for (std::size_t offset = begin; offset < end; begin = offset) {
    const std::uint32_t code = next_code_point(passage.text, offset);
    const std::string shown = is_control(code) ? "" : to_utf8(code) + " ";
    unread_.add({0, fmt::format("{}\t{}U+{:04X}\t\t", kind, shown, code), ""},
                passage.sighting(begin, offset));
  }
}

void Review::note_doubts(Engine& engine, Passage passage) {
  engine.format("pinyin");  // Computes the layer.
  langdu_syllable syllable{};
  syllable.size = sizeof syllable;
  for (std::size_t index = 0; index < langdu_reader_syllable_count(engine.reader()); ++index) {
    call(langdu_reader_get_syllable, engine.reader(), index, &syllable);
    if (syllable.certainty >= kBeyondDoubt || !doubts_.may_take(syllable.certainty)) continue;
    const Sightings sighting = passage.sighting(syllable.begin, syllable.end);
    doubts_.add(
        {syllable.certainty,
         fmt::format("reading\t{}\t{}\t{}", syllable.hanzi, syllable.pinyin, syllable.runner_up),
         sighting.context},
        sighting);
  }
}

void Review::merge(const Review& other) {
  for (const auto& [finding, sightings] : other.unread_.all()) unread_.add(finding, sightings);
  for (const auto& [finding, sightings] : other.doubts_.all()) doubts_.add(finding, sightings);
}

std::string Review::table() const {
  using Entry = std::pair<const Finding, Sightings>;
  std::vector<const Entry*> entries;
  for (const Entry& entry : unread_.all()) entries.push_back(&entry);
  std::stable_sort(entries.begin(), entries.end(), [](const Entry* first, const Entry* second) {
    return first->second.count > second->second.count;
  });
  for (const Entry& entry : doubts_.all()) entries.push_back(&entry);
  std::string table = "file\tline\tkind\ttext\treading\trunner_up\tcertainty\tcount\tcontext\n";
  for (const Entry* entry : entries) {
    const auto& [finding, sightings] = *entry;
    table +=
        fmt::format("{}\t{}\t{}\t{:.2f}\t{}\t{}\n", for_one_field(sightings.file), sightings.line,
                    finding.subject, finding.certainty, sightings.count, sightings.context);
  }
  return table;
}

}  // namespace langdu::cli
