#include "models/voices/tokenizer.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <utility>

#include "core/text/ascii.h"
#include "core/text/characters.h"
#include "models/prepare/plain_form.h"
#include "models/voices/token_writer.h"

namespace langdu::voices {
namespace {

using Role = Token::Role;

constexpr char32_t kFullStop = U'。';

std::string_view digit(int value) { return std::string_view("012345").substr(value, 1); }

std::string_view looked_up(const Target::Table& table, std::string_view key,
                           std::string_view otherwise = "") {
  const auto found = table.find(key);
  return found != table.end() ? found->second.text() : otherwise;
}

// Nobody says a quotation mark or a bracket, so a voice may pass over them without notice.
bool is_unsaid(char32_t code) {
  const auto unicode = static_cast<UChar32>(code);
  return is_space(code) || (U_GET_GC_MASK(unicode) & (U_GC_PS_MASK | U_GC_PE_MASK)) != 0 ||
         u_hasBinaryProperty(unicode, UCHAR_QUOTATION_MARK) != 0;
}

// The voice's own mark if it is one character, as BERT must see it; else the one that is written.
char32_t shown_mark(std::string_view spelled, char32_t written) {
  char32_t shown = 0;
  for (std::size_t at = 0; at < spelled.size();) {
    const char32_t code = next_code_point(spelled, at);
    if (code > U' ' && std::exchange(shown, code) != 0) return written;
  }
  return shown != 0 ? shown : written;
}

class Tokenizer {
 public:
  Tokenizer(const Utterance& utterance, const Target& target, const Vocabulary* vocabulary,
            VoiceInput& input)
      : utterance_(utterance),
        target_(target),
        vocabulary_(vocabulary),
        input_(input),
        writer_(target.layout, input) {}

  void run() {
    input_.clear();
    writer_.add_frame(target_.begin, 0);
    const std::size_t framing = input_.tokens.size();
    for (const Word& word : utterance_.words) add_word(word);
    const bool drops_mark = target_.last_mark == Target::Keeping::kDrop;
    while (writer_.ends_with_space() || (drops_mark && writer_.ends_with(Role::kMark))) {
      writer_.remove_last();
    }
    if (input_.tokens.size() > framing) {
      writer_.add_frame(target_.end, static_cast<std::uint32_t>(utterance_.text.size()));
    } else {
      while (!input_.tokens.empty()) writer_.remove_last();
      input_.normalized.clear();
      input_.word2ph.clear();
    }
  }

 private:
  void add_word(const Word& word) {
    begins_word_ = true;
    if (!word.characters.empty()) note_spaces_before(word);
    utterance_.for_each_part(
        word, [&](std::uint32_t index) { add_syllable(index); },
        [&](const Literal& literal) {
          const bool is_english = literal.kind == Kind::kLetter || !literal.phones.empty();
          is_english ? add_english(literal) : add_marks(literal);
        });
    add_break(word.break_after);
    last_break_ = std::max(last_break_, word.break_after);
    owes_pause_ |= word.pause != 0 || (word.break_is_pinned && word.break_after >= Break::kPhrase);
  }

  // A line end stands for a full stop and a space between hanzi for a comma, as they do in prosody,
  // unless markup has lowered the break.
  void note_spaces_before(const Word& word) {
    const std::uint32_t begin = std::exchange(read_until_, word.characters.end);
    if (begin == word.characters.begin || !is_unpunctuated_) return;
    const std::span<const Character> all = utterance_.characters;
    const std::span<const Character> spaces = all.subspan(begin, word.characters.begin - begin);
    if (std::ranges::count(spaces, U'\n', &Character::code) != 0) {
      owes_stop_ |= last_break_ == Break::kSentence;
    }
    owes_pause_ |= last_break_ >= Break::kPhrase && all[begin - 1].kind == Kind::kHanzi &&
                   all[word.characters.begin].kind == Kind::kHanzi;
  }

  void add_owed_stop() {
    if (!std::exchange(owes_stop_, false)) return;
    const auto row = target_.marks.find(to_utf8(kFullStop));
    add_mark(row != target_.marks.end() ? fill(row->second, {{Slot::kMark, row->first}})
                                        : target_.pause.text(),
             kFullStop, here());
  }

  void add_break(Break level) {
    if (level == Break::kNone || !has_spoken_) return;
    writer_.add(looked_up(target_.breaks, digit(static_cast<int>(level))), Role::kGap, here());
  }

  // What stands between the last thing that was said and the next.
  void begin_speech(Role role, ByteSpan span) {
    add_owed_stop();
    if (std::exchange(owes_pause_, false) && has_spoken_) {
      add_mark(target_.pause.text(), U',', here());
    }
    if (!input_.tokens.empty() && input_.tokens.back().is_speech()) {
      if (role == Role::kEnglish || writer_.ends_with(Role::kEnglish)) {
        writer_.add(target_.english_gap.text(), Role::kGap, here());
      } else if (begins_word_) {
        writer_.add(target_.word_gap.text(), Role::kGap, here());
      }
    }
    begins_word_ = false;
    has_spoken_ = true;
    is_unpunctuated_ = true;
    last_break_ = Break::kNone;
    spoken_until_ = span.end;
  }

  ByteSpan here() const { return {spoken_until_, spoken_until_}; }

  void add_syllable(std::uint32_t index) {
    const Syllable& syllable = utterance_.syllables[index];
    const bool is_suffix = !syllable.spoken;
    if (std::exchange(has_fused_, false) && is_suffix) {
      writer_.add_character(syllable.code);
      return add_break(syllable.break_inside);
    }
    Pinyin said = target_.tones == Target::Tones::kSpoken ? syllable.spoken : syllable.pinyin;
    if (is_suffix) {
      const bool of_host = target_.erhua_tone == Target::kHostTone;
      said = syllable.pinyin.with_tone(of_host ? last_tone_ : target_.erhua_tone);
    }
    last_tone_ = said.tone();
    has_fused_ = syllable.rhotic && target_.erhua == Target::Erhua::kFused && can_fuse(said);
    ByteSpan span = syllable.span;
    if (has_fused_ && index + 1 < utterance_.syllables.size()) {
      span.end = std::max(span.end, utterance_.syllables[index + 1].span.end);
    }
    begin_speech(Role::kSyllable, span);
    writer_.add_character(syllable.code);
    writer_.add(spell(said, has_fused_), Role::kSyllable, span, said.tone());
    add_break(syllable.break_inside);
  }

  std::string_view spell(Pinyin pinyin, bool rhotic) {
    const std::string_view tone = digit(pinyin.tone());
    return fill(target_.syllables.at(pinyin.base()),
                {{Slot::kTone, looked_up(target_.tone_spellings, tone, tone)},
                 {Slot::kRhotic, rhotic ? target_.rhotic.text() : ""}});
  }

  bool can_fuse(Pinyin host) {
    if (!target_.syllables.at(host.base()).has(Slot::kRhotic)) return false;
    bool is_known = true;
    for_each_token(spell(host, true), target_.layout, [&](std::string_view token) {
      is_known &= vocabulary_ == nullptr || token[0] == Pattern::kSpace ||
                  !vocabulary_->ids_of(token).empty();
    });
    return is_known;
  }

  void add_english(const Literal& literal) {
    const std::string_view text = utterance_.string(literal.text);
    const bool as_letters = target_.english == Target::English::kLetters;
    if (!as_letters && (target_.english != Target::English::kPhones || literal.phones.empty())) {
      return omit(literal);
    }
    begin_speech(Role::kEnglish, literal.span);
    // The word's tokens count as its first letter's.
    std::size_t at = 0;
    writer_.add_character(next_code_point(text, at));
    writer_.add(as_letters ? text : spell_english(utterance_.string(literal.phones)),
                Role::kEnglish, literal.span);
    while (at < text.size()) writer_.add_character(next_code_point(text, at));
  }

  std::string_view spell_english(std::string_view phones) {
    input_.spelled.clear();
    for_each_token(phones, Target::Layout::kSpaced, [&](std::string_view phone) {
      const std::size_t letters = phone.size() - (is_ascii_digit(phone.back()) ? 1 : 0);
      auto row = target_.phones.find(phone);
      if (row == target_.phones.end()) row = target_.phones.find(phone.substr(0, letters));
      if (row == target_.phones.end()) {
        input_.spelled += phone;
      } else {
        row->second.fill({{Slot::kStress, looked_up(target_.stresses, phone.substr(letters))}},
                         input_.spelled);
      }
      input_.spelled += ' ';
    });
    return input_.spelled;
  }

  void add_marks(const Literal& literal) {
    bool is_omitted = false;
    for (std::string_view text = utterance_.string(literal.text); !text.empty();) {
      std::size_t length = 0;
      const char32_t code = next_code_point(text, length);
      auto row = longest_mark(text);
      if (row != target_.marks.end()) {
        length = row->first.size();
      } else {
        row = target_.marks.find(to_utf8(plain_form(code)));
      }
      if (row != target_.marks.end()) {
        if (is_unsaid(code)) add_owed_stop();  // Before a quote that opens the next line.
        add_mark(fill(row->second, {{Slot::kMark, row->first}}), code, literal.span);
      } else {
        is_omitted |= !is_unsaid(code);
      }
      text.remove_prefix(length);
    }
    if (is_omitted) omit(literal);
  }

  // A prefix sorts before the text, and the longest of them last.
  Target::Table::const_iterator longest_mark(std::string_view text) const {
    for (auto row = target_.marks.upper_bound(text); row != target_.marks.begin();) {
      if (text.starts_with((--row)->first)) return row;
      if (row->first[0] != text[0]) break;
    }
    return target_.marks.end();
  }

  void add_mark(std::string_view spelled, char32_t written, ByteSpan span) {
    if (spelled.empty()) return;
    owes_pause_ = owes_stop_ = false;
    if (!is_unsaid(written)) is_unpunctuated_ = false;
    if (target_.repeated_marks == Target::Keeping::kDrop && writer_.ends_with(Role::kMark)) return;
    writer_.add_character(shown_mark(spelled, written));
    writer_.add(spelled, Role::kMark, span);
  }

  void omit(const Literal& literal) {
    input_.omitted.push_back({std::string(utterance_.string(literal.text)), literal.span});
  }

  std::string_view fill(const Pattern& pattern, std::initializer_list<Pattern::Filling> fillings) {
    input_.spelled.clear();
    pattern.fill(fillings, input_.spelled);
    return input_.spelled;
  }

  const Utterance& utterance_;
  const Target& target_;
  const Vocabulary* vocabulary_;
  VoiceInput& input_;
  TokenWriter writer_;

  bool has_spoken_ = false;
  std::uint32_t spoken_until_ = 0;
  std::uint32_t read_until_ = 0;     // In characters.
  Break last_break_ = Break::kNone;  // After the last speech.
  int last_tone_ = kNeutralTone;
  bool begins_word_ = false;
  bool has_fused_ = false;        // The last syllable has taken in the suffix that follows.
  bool owes_pause_ = false;       // Markup or a space asked for one, and no mark has made it yet.
  bool owes_stop_ = false;        // The same for a line end.
  bool is_unpunctuated_ = false;  // Only quotes and brackets have come since the last speech.
};

}  // namespace

void tokenize(const Utterance& utterance, const Target& target, const Vocabulary* vocabulary,
              VoiceInput& input) {
  Tokenizer(utterance, target, vocabulary, input).run();
}

}  // namespace langdu::voices
