#include <fmt/core.h>

#include <map>

#include "models/voices/voice.h"
#include "tests/models/voices/one_word.h"
#include "tests/models/voices/spelling_oracle.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

// A syllable whose dictionary tone is not its spoken one, so that the wrong choice shows.
struct Case {
  std::string spelling;
  int listed_tone = 0;
  int spoken_tone = 0;
  bool rhotic = false;
};

std::string with_vowel(const std::string& spelling) {
  if (is_among(spelling, "m n ng")) return "en";
  return spelling == "hm" ? "hen" : spelling == "hng" ? "heng" : spelling;
}

std::string phones_of(const std::string& spelling, const Case& said) {
  const Parts parts = as_sounded(spelling);
  return fmt::format("{}{}{}{}{}", parts.initial, parts.initial.empty() ? "" : " ", parts.final,
                     said.rhotic ? "r" : "", said.spoken_tone);
}

std::string paddle(const Case& said) { return phones_of(with_vowel(said.spelling), said); }
std::string aligner(const Case& said) { return phones_of(said.spelling, said); }

std::string piper(const Case& said) {
  const Parts parts = as_spelled(with_vowel(said.spelling));
  return fmt::format("{} {} {}{}", parts.initial.empty() ? "Ø" : parts.initial, parts.final,
                     said.listed_tone, said.rhotic ? " Ø er 2" : "");
}

std::string kokoro_initial(const std::string& initial) {
  const std::string plain = counterpart(initial, "b d g j z zh h x sh r", U"ptkʨʦ\uAB67xɕʂɻ");
  const std::string aspirated = counterpart(initial, "p t k q c ch", U"ptkʨʦ\uAB67");
  return !aspirated.empty() ? aspirated + "ʰ" : !plain.empty() ? plain : initial;
}

// By glide, vowel and coda, where the target lists whole finals.
std::string kokoro_final(std::string final, const std::string& arrow) {
  std::string coda;
  if (final.ends_with("ng")) coda = "ŋ";
  if (final.ends_with('n') || final == "m") coda = final.back();
  final.resize(final.size() - coda.size());  // "ŋ" has two bytes, as "ng" has.
  if (final.empty()) return coda + arrow;
  if (final.starts_with("ii")) return "ɨ" + arrow;
  const std::string glide =
      final.size() > 1 ? counterpart(final.substr(0, 1), "i u v", U"jwɥ") : "";
  std::string vowel = final.substr(glide.empty() ? 0 : 1);
  const bool is_front = glide == "j" || glide == "ɥ";
  if (vowel == "a" && is_front && coda == "n") vowel = "ɛ";
  if (vowel == "e" && !is_front) vowel = coda.empty() ? "ɤ" : "ə";
  if (vowel == "o") vowel = !coda.empty() ? "ʊ" : is_front ? "ɔ" : glide.empty() ? "wo" : "o";
  if (vowel == "ao") vowel = "au";
  if (vowel == "er") vowel = "ɚ";
  if (vowel == "v") vowel = "y";
  return glide + vowel + arrow + coda;
}

std::string kokoro(const Case& said) {
  const Parts parts = as_sounded(said.spelling);
  const std::string arrow = counterpart(std::to_string(said.listed_tone), "1 2 3 4", U"→↗↓↘");
  const std::string initial =
      is_among(said.spelling, "hm hng") ? "h" : kokoro_initial(parts.initial);
  return initial + (said.spelling == "o" ? "ɔ" + arrow : kokoro_final(parts.final, arrow)) +
         (said.rhotic ? "ɚ↗" : "");
}

std::string kokoro_zh(const Case& said) {
  const Parts parts = as_sounded(with_vowel(said.spelling));
  const std::string final =
      counterpart(parts.final, "a o e ie ai ei ao ou an en ang eng er i u v ii",
                  U"ㄚㄛㄜㄝㄞㄟㄠㄡㄢㄣㄤㄥㄦㄧㄨㄩㄭ") +
      counterpart(
          parts.final,
          "iii ve ia ian iang iao in ing iong iou ong ua uai uan uang uei uen ueng uo van vn",
          U"十月压言阳要阴应用又中穵外万王为文瓮我元云");
  return fmt::format("{}{}{}{}", zhuyin_initial(parts.initial),
                     parts.final == "io" ? "ㄧㄛ" : final, said.rhotic ? "R" : "",
                     said.spoken_tone);
}

std::string opencpop(const Case& said, const std::string& tone) {
  const std::string spelling = said.spelling == "m" ? "mu" : with_vowel(said.spelling);
  Parts parts = as_spelled(spelling);
  const std::string sounded = as_sounded(spelling).final;
  if (parts.initial.empty()) parts.initial.assign(2, static_cast<char>(spelling[0] - 'a' + 'A'));
  if (sounded[0] == 'v') parts.final = sounded;
  if (sounded.starts_with("ii")) parts.final = sounded == "ii" ? "i0" : "ir";
  if (is_among(spelling, "ye yan")) parts.final = spelling == "ye" ? "E" : "En";
  return parts.initial + " " + parts.final + tone + (said.rhotic ? " EE er" + tone : "");
}

std::string gpt_sovits(const Case& said) {
  return opencpop(said, std::to_string(said.spoken_tone));
}
std::string bert_vits2(const Case& said) { return "_ " + opencpop(said, "") + " _"; }

std::string espeak(const Case& said) {
  return fmt::format("{}{}{}", said.spelling == "ng" ? "ng" : with_vowel(said.spelling),
                     said.spoken_tone, said.rhotic ? " er5" : "");
}

std::string sherpa_baker(const Case& said) {
  return said.spelling + (said.spoken_tone == 5 ? "" : std::to_string(said.spoken_tone)) +
         (said.rhotic ? " er2" : "");
}

TEST_CASE("every syllable in every tone, with and without erhua, in every target") {
  const std::map<std::string_view, std::string (*)(const Case&)> oracles = {
      {"paddle", paddle},        {"piper", piper},           {"kokoro", kokoro},
      {"kokoro-1.1", kokoro_zh}, {"gpt-sovits", gpt_sovits}, {"bert-vits2", bert_vits2},
      {"espeak", espeak},        {"mfa", aligner},           {"sherpa-baker", sherpa_baker}};
  REQUIRE(oracles.size() == built_in_targets().size());
  REQUIRE(every_syllable().size() > 2000);
  for (const auto& oracle : oracles) {
    const std::string name(oracle.first);
    CAPTURE(name);
    const voices::Voice voice = voices::Voice::open(name, "");
    voices::VoiceInput input;
    for (const Pinyin listed : every_syllable()) {
      for (const bool rhotic : {false, true}) {
        const Case said{std::string(listed.spelling()), listed.tone(), listed.tone() % 5 + 1,
                        rhotic};
        voice.prepare(one_word(listed, listed.with_tone(said.spoken_tone), rhotic), input);
        CHECK(input.line == oracle.second(said));
      }
    }
  }
}

}  // namespace
}  // namespace langdu::test
