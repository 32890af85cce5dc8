#include "core/text/encoding.h"

#include <fmt/core.h>
#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "core/text/ascii.h"
#include "core/text/frequent_ideographs.h"
#include "core/text/transcoder.h"
#include "core/text/utf8.h"

namespace langdu {
namespace {

struct Alias {
  std::string_view from;
  std::string_view to;
};

// UTF-32LE's mark begins with UTF-16LE's, so it comes first.
constexpr std::array<Alias, 6> kMarks = {{{"\xEF\xBB\xBF", kUtf8},
                                          {{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
                                          {{"\0\0\xFE\xFF", 4}, "UTF-32BE"},
                                          {"\xFF\xFE", "UTF-16LE"},
                                          {"\xFE\xFF", "UTF-16BE"},
                                          {"\x84\x31\x95\x33", "GB18030"}}};

// As in browsers, a name stands for the superset that files with that label really use.
constexpr std::array<Alias, 5> kSupersets = {{{"utf8", kUtf8},
                                              {"utf8sig", kUtf8},
                                              {"gb2312", "GB18030"},
                                              {"gbk", "GB18030"},
                                              {"euccn", "GB18030"}}};

constexpr std::size_t kSampleSize = std::size_t{1} << 14U;

// Costs are negative log probabilities. An ideograph of rank r costs kFrequentCost + log r.
constexpr double kAsciiCost = 3.5;
constexpr double kPunctuationCost = 6;
constexpr double kFrequentCost = 2;
constexpr double kLetterCost = 10.5;
constexpr double kRareCost = 14;
constexpr double kStrangeCost = 20;
constexpr double kSureMargin = 3;  // Odds of 20 to 1.

double character_cost(char32_t code) {
  if (code < 0x80) {
    return code >= ' ' || code == '\n' || code == '\t' ? kAsciiCost : kStrangeCost;
  }
  if (code >= 0x4E00 && code <= 0x9FFF) {
    const std::size_t rank = frequent_ideographs().find(static_cast<char16_t>(code));
    return rank == std::u16string_view::npos ? kRareCost : kFrequentCost + std::log(rank + 5.0);
  }
  constexpr std::u32string_view kPunctuation = U"，。、；：？！“”‘’（）《》「」…—·　";
  if (kPunctuation.find(code) != std::u32string_view::npos) return kPunctuationCost;
  const bool latin = code >= 0xA0 && code < 0x2B0;
  const bool full_width = code > 0xFF00 && code < 0xFF5F;
  if (latin || full_width) return kLetterCost;
  const auto unicode = static_cast<UChar32>(code);
  const bool assigned = (U_GET_GC_MASK(unicode) & U_GC_C_MASK) == 0;
  return assigned && code != kReplacementCharacter ? kRareCost + 2 : kStrangeCost;
}

std::u32string decode_sample(std::string_view sample, std::string_view encoding) {
  std::string text;
  Transcoder(std::string(encoding), true).append(sample, sample.size() < kSampleSize, text);
  return to_utf32(text);
}

struct Trial {
  std::string_view encoding;
  double cost = 0;
  bool plausible = false;  // Enough of the characters are ones that people write.
};

Trial try_encoding(std::string_view sample, std::string_view encoding) {
  // ASCII reads the same in all the others, so it is evidence only for UTF-16.
  const bool wide = encoding.starts_with("UTF-16");
  Trial trial{encoding};
  std::size_t telling = 0;
  std::size_t usual = 0;
  for (const char32_t code : decode_sample(sample, encoding)) {
    const double cost = character_cost(code);
    trial.cost += cost;
    if (code < 0x80 && !wide) continue;
    ++telling;
    if (cost < kRareCost) ++usual;
  }
  trial.plausible = wide ? 2 * usual > telling : 2 * usual >= telling && usual > 0;
  return trial;
}

// From shortly before the first byte that can tell encodings apart. It starts at an even offset.
std::string_view sample_of(std::string_view bytes) {
  const auto* const first = std::find_if(bytes.begin(), bytes.end(),
                                         [](char byte) { return byte == 0 || !is_ascii(byte); });
  const auto offset = static_cast<std::size_t>(first - bytes.begin());
  return bytes.substr(offset < kSampleSize / 2 ? 0 : offset & ~std::size_t{1}, kSampleSize);
}

// A few ideographs in GB18030 can be well-formed UTF-8 by chance. They then read as two-byte
// letters that are historic, or from two alphabets in one word.
bool is_accidental_utf8(std::string_view sample) {
  bool odd = false;
  UScriptCode previous = USCRIPT_COMMON;
  for (std::size_t offset = 0; offset < sample.size();) {
    const std::size_t begin = offset;
    const char32_t code = next_code_point(sample, offset);
    if (code >= 0x800) return false;
    // Both bytes of a common ideograph are above 0xA0.
    if (code >= 0x80 && static_cast<unsigned char>(sample[begin + 1]) <= 0xA0) return false;
    UErrorCode status = U_ZERO_ERROR;
    const UScriptCode script =
        code < 0x80 ? USCRIPT_COMMON : uscript_getScript(static_cast<UChar32>(code), &status);
    const bool mixed = script > USCRIPT_INHERITED && previous > USCRIPT_INHERITED;
    odd = odd || (mixed && script != previous) || (code >= 0x460 && code < 0x590);
    previous = script;
  }
  return odd;
}

EncodingGuess detect_encoding(std::string_view bytes) {
  const std::string_view sample = sample_of(bytes);
  if (valid_utf8_prefix(bytes) == bytes.size() && sample.find('\0') == std::string_view::npos &&
      !is_accidental_utf8(sample)) {
    return {std::string(kUtf8), ""};
  }
  std::vector<Trial> trials = {try_encoding(sample, kUtf8)};
  for (const std::string_view encoding : {"GB18030", "Big5", "UTF-16LE", "UTF-16BE"}) {
    const Trial trial = try_encoding(sample, encoding);
    if (trial.plausible) trials.push_back(trial);
  }
  std::stable_sort(trials.begin(), trials.end(),
                   [](const Trial& a, const Trial& b) { return a.cost < b.cost; });
  const bool close = trials.size() > 1 && trials[1].cost - trials[0].cost < kSureMargin;
  return {std::string(trials[0].encoding), std::string(close ? trials[1].encoding : "")};
}

std::string named_encoding(std::string_view bytes, const std::string& name) {
  for (const Alias& alias : kSupersets) {
    if (ucnv_compareNames(name.c_str(), alias.from.data()) == 0) return std::string(alias.to);
  }
  if (ucnv_compareNames(name.c_str(), "utf16") != 0) return name;
  const std::string_view sample = bytes.substr(0, kSampleSize);
  const bool big = try_encoding(sample, "UTF-16BE").cost < try_encoding(sample, "UTF-16LE").cost;
  return big ? "UTF-16BE" : "UTF-16LE";
}

std::string excerpt(std::string_view bytes, std::string_view encoding) {
  const std::u32string text = decode_sample(sample_of(bytes), encoding);
  const auto first = std::find_if(text.begin(), text.end(), [](char32_t c) { return c >= 0x80; });
  const std::u32string_view rest(first == text.end() ? text.begin() : first, text.end());
  return to_utf8(rest.substr(0, std::min<std::size_t>(rest.find('\n'), 12)));
}

/// The encoding that a byte order mark at the start announces, or empty.
std::string_view marked_encoding(std::string_view bytes) {
  for (const Alias& mark : kMarks) {
    if (bytes.starts_with(mark.from)) return mark.to;
  }
  return {};
}

}  // namespace

EncodingGuess choose_encoding(std::string_view bytes, const std::string& named) {
  const std::string_view marked = marked_encoding(bytes);
  if (!marked.empty()) return {std::string(marked), ""};
  return named.empty() ? detect_encoding(bytes) : EncodingGuess{named_encoding(bytes, named), ""};
}

Error ambiguous_encoding_error(const Place& place, std::string_view bytes,
                               const EncodingGuess& guess) {
  return {place, fmt::format("too little text to tell its encoding: \"{}\" in {}, \"{}\" in {}; "
                             "name it (--encoding) or save the file as UTF-8",
                             excerpt(bytes, guess.encoding), guess.encoding,
                             excerpt(bytes, guess.rival), guess.rival)};
}

}  // namespace langdu
