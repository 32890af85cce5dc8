#include "models/output/notation.h"

#include <fmt/core.h>
#include <unicode/unorm2.h>

#include <map>

#include "core/text/utf8.h"
#include "models/output/data_files.h"

namespace langdu {
namespace {

// On a or e, on the o of ou, else on the last vowel; without a vowel, on the nasal.
std::size_t marked_letter(std::string_view spelling) {
  for (const std::size_t at :
       {spelling.find_first_of("ae"), spelling.find("ou"), spelling.find_last_of("iouv")}) {
    if (at != std::string_view::npos) return at;
  }
  return spelling.find_first_of("mn");
}

void append_marked(char32_t letter, int tone, std::string& output) {
  const char32_t mark = std::u32string_view(U"\u0304\u0301\u030C\u0300").at(tone - 1);
  UErrorCode status = U_ZERO_ERROR;
  const UNormalizer2* const nfc = unorm2_getNFCInstance(&status);
  const UChar32 composed = nfc == nullptr ? U_SENTINEL
                                          : unorm2_composePair(nfc, static_cast<UChar32>(letter),
                                                               static_cast<UChar32>(mark));
  append_utf8(output, composed < 0 ? letter : static_cast<char32_t>(composed));
  if (composed < 0) append_utf8(output, mark);
}

std::string_view zhuyin_of(std::string_view part) {
  // Never freed, as another thread may be writing while the process exits.
  static const auto& kZhuyin = *[] {
    const TextFile file = output_file("zhuyin.tsv");
    std::map<std::string, std::string, std::less<>> zhuyin;
    for (const Row& row : rows_of(file, 2)) zhuyin.emplace(row.fields[0], row.fields[1]);
    return new auto(std::move(zhuyin));
  }();
  const auto found = kZhuyin.find(part);
  return found != kZhuyin.end() ? std::string_view(found->second) : "";
}

}  // namespace

void append_tone_marks(Pinyin pinyin, bool rhotic, std::string& output) {
  const std::string_view spelling = pinyin.spelling();
  const std::size_t marked = marked_letter(spelling);
  for (std::size_t at = 0; at < spelling.size(); ++at) {
    const char32_t letter = spelling[at] == 'v' ? U'ü' : static_cast<char32_t>(spelling[at]);
    if (at == marked && pinyin.tone() != kNeutralTone) {
      append_marked(letter, pinyin.tone(), output);
    } else {
      append_utf8(output, letter);
    }
  }
  if (rhotic) output += 'r';
}

void append_zhuyin(Pinyin pinyin, bool rhotic, std::string& output) {
  const std::string_view tone = zhuyin_of(std::to_string(pinyin.tone()));
  if (pinyin.tone() == kNeutralTone) output += tone;
  output.append(zhuyin_of(pinyin.initial())).append(zhuyin_of(pinyin.rhyme()));
  if (pinyin.tone() != kNeutralTone) output += tone;
  if (rhotic) output += zhuyin_of("er");
}

std::string respell_syllable(std::string_view syllable, std::string_view notation) {
  if (notation != "tone-marks" && notation != "zhuyin") {
    throw Error(Fault::kArgument,
                fmt::format("the notation is tone-marks or zhuyin, not {}", notation));
  }
  std::optional<Pinyin> pinyin = Pinyin::parse(syllable);
  const std::size_t last = syllable.find_last_not_of("012345");
  const bool rhotic = !pinyin && last != std::string_view::npos && syllable[last] == 'r';
  if (rhotic) pinyin = Pinyin::parse(std::string(syllable).erase(last, 1));
  if (!pinyin) throw Error(Fault::kInput, fmt::format("'{}' is not a Mandarin syllable", syllable));
  std::string spelled;
  (notation == "zhuyin" ? append_zhuyin : append_tone_marks)(*pinyin, rhotic, spelled);
  return spelled;
}

}  // namespace langdu
