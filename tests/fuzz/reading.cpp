#include "tests/fuzz/reading.h"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "core/text/characters.h"
#include "core/text/utf8.h"
#include "models/markup/markup.h"
#include "tests/fuzz/harness.h"
#include "tests/support/shell.h"

namespace langdu::fuzz {
namespace {

using test::view_of;

template <class Function, class... Arguments>
void call(Function function, Arguments... arguments) {
  langdu_error* error = nullptr;
  const langdu_status status = function(arguments..., &error);
  const test::ErrorHandle owner(error);
  if (status != LANGDU_OK) expect(false, std::string("no error: ") + langdu_error_message(error));
}

test::EngineHandle open_engine(CheckedReader::Setup setup) {
  langdu_options* options = nullptr;
  call(langdu_options_create, &options);
  const test::OptionsHandle owner(options);
  call(langdu_options_set_model, options, test::build_path("langdu.image").c_str());
  if (setup == CheckedReader::Setup::kCustom) {
    call(langdu_options_set_region, options, "tw");
    call(langdu_options_set_latin, options, "mandarin");
    call(langdu_options_add_user_lexicon, options,
         test::source_path("tests/fuzz/seeds/lexicon/table.tsv").c_str());
  }
  langdu_engine* engine = nullptr;
  call(langdu_engine_open, options, &engine);
  return test::EngineHandle(engine);
}

bool is_legal_syllable(std::string_view written) {
  const std::optional<Pinyin> syllable = Pinyin::parse(written);
  return syllable && syllable->text() == written;
}

void check_syllable(const langdu_syllable& syllable) {
  expect(is_legal_syllable(syllable.pinyin), "a syllable is legal");
  std::string spoken = syllable.spoken;
  if (spoken.size() > 2 && !is_legal_syllable(spoken) && spoken[spoken.size() - 2] == 'r') {
    spoken.erase(spoken.size() - 2, 1);
  }
  expect(spoken.empty() ? std::string_view(syllable.pinyin) == "er5" : is_legal_syllable(spoken),
         "a syllable is spoken as a legal one, unless it is an erhua suffix");
  expect(spoken.empty() || syllable.ipa.length > 0, "a spoken syllable has allophones");
}

void check_syllables(const langdu_reader* reader, const langdu_word& word) {
  for (std::size_t index = 0; index < word.syllable_count; ++index) {
    langdu_syllable syllable{};
    syllable.size = sizeof syllable;
    call(langdu_reader_get_syllable, reader, word.first_syllable + index, &syllable);
    expect(
        word.begin <= syllable.begin && syllable.begin < syllable.end && syllable.end <= word.end,
        "a syllable's span lies within its word's");
    check_syllable(syllable);
  }
}

void check_covered(std::string_view text, Syntax syntax, const std::vector<bool>& covered) {
  Markup markup;
  markup.parse(text, syntax == Syntax::kMarkdown ? Syntax::kNone : syntax);
  for (const Piece& piece : markup.pieces) {
    for (std::size_t offset = piece.span.begin; offset < piece.span.end;) {
      const bool is_covered = covered[offset];
      const char32_t code = next_code_point(text, offset);
      expect(is_covered || is_space(piece.role == Piece::Role::kEscape ? piece.code : code),
             "words cover all but the spaces");
    }
  }
}

}  // namespace

CheckedReader::CheckedReader(const char* markup, Setup setup) : markup_(markup) {
  langdu_reader* reader = nullptr;
  call(langdu_reader_create, open_engine(setup).get(), &reader);
  reader_.reset(reader);
  call(langdu_reader_set_markup, reader, markup);
}

bool CheckedReader::read(std::string_view text) {
  text_ = text;
  const langdu_status status =
      langdu_reader_read(reader_.get(), text.data(), text.size(), LANGDU_LAYER_WORDS, nullptr);
  if (status != LANGDU_OK) {
    expect(status == LANGDU_ERROR_INPUT, "only bad input is refused");
    expect(langdu_reader_word_count(reader_.get()) == 0, "a refused text leaves no words");
    return false;
  }
  for (const char* const name :
       {"words", "normalized", "pinyin", "prosody", "spoken", "phones", "ipa"}) {
    const std::string output = format(name);
    expect(is_utf8(output), "every format is UTF-8");
    expect(output.find('\n') == std::string::npos || text.find('\n') != std::string::npos,
           "a line gives one line");
  }
  format("table");
  const std::string json = format("json");
  expect(nlohmann::json::accept(json), "the JSON is well-formed");
  call(langdu_reader_read, reader_.get(), text.data(), text.size(), LANGDU_LAYER_IPA);
  expect(format("json") == json, "a text reads the same at once and layer by layer");
  check_result();
  return true;
}

std::string CheckedReader::format(const char* name) {
  langdu_text output{};
  call(langdu_reader_format, reader_.get(), name, &output);
  return std::string(view_of(output));
}

void CheckedReader::check_result() {
  std::vector<bool> covered(text_.size());
  std::size_t end = 0;
  std::size_t syllables = 0;
  for (std::size_t index = 0; index < langdu_reader_word_count(reader_.get()); ++index) {
    langdu_word word{};
    word.size = sizeof word;
    call(langdu_reader_get_word, reader_.get(), index, &word);
    expect(end <= word.begin && word.begin < word.end && word.end <= text_.size(),
           "words are in order and lie within the text");
    expect(is_utf8(view_of(word.text)), "a word is whole characters");
    expect(word.first_syllable == syllables, "each word's syllables follow the last word's");
    check_syllables(reader_.get(), word);
    for (std::size_t offset = word.begin; offset < word.end; ++offset) covered[offset] = true;
    end = word.end;
    syllables += word.syllable_count;
  }
  expect(syllables == langdu_reader_syllable_count(reader_.get()), "each syllable has a word");
  check_covered(text_, parse_syntax(markup_), covered);
}

void CheckedReader::check_alternatives() {
  for (const langdu_ranking ranking : {LANGDU_RANK_PRONUNCIATIONS, LANGDU_RANK_SEGMENTATIONS}) {
    std::size_t count = 0;
    call(langdu_reader_rank, reader_.get(), ranking, std::size_t{2}, &count);
    double last = -HUGE_VAL;
    for (std::size_t index = 0; index < count; ++index) {
      double cost = 0;
      call(langdu_reader_select, reader_.get(), index, &cost);
      expect(cost >= last - 0.01, "alternatives are in the order of their costs");
      last = cost;
      check_result();
    }
  }
}

// Each sentence with a zero byte after it.
std::string CheckedReader::sentences_of(std::string_view bytes, bool in_pieces) {
  std::string sentences;
  std::uint64_t expected_offset = 0;
  const auto take_sentences = [&] {
    for (langdu_text sentence{};;) {
      std::uint64_t offset = 0;
      langdu_reader_next(reader_.get(), LANGDU_LAYER_WORDS, &sentence, &offset, nullptr);
      if (sentence.length == 0) return;
      expect(
          offset == expected_offset && view_of(sentence) == bytes.substr(offset, sentence.length),
          "each sentence follows the last");
      expected_offset += sentence.length;
      sentences.append(view_of(sentence)) += '\0';
    }
  };
  call(langdu_reader_set_markup, reader_.get(), markup_);
  for (const std::string_view piece : in_pieces ? pieces_of(bytes) : std::vector{bytes}) {
    call(langdu_reader_feed, reader_.get(), piece.data(), piece.size());
    take_sentences();
  }
  call(langdu_reader_finish, reader_.get());
  take_sentences();
  const std::string_view rest = bytes.substr(expected_offset);
  expect(is_utf8(rest) && without_spaces(to_utf32(rest)).empty(), "a stream drops only spaces");
  return sentences;
}

void CheckedReader::check_stream(std::string_view bytes) {
  expect(sentences_of(bytes, true) == sentences_of(bytes, false),
         "sentences do not depend on the pieces");
}

}  // namespace langdu::fuzz
