#include <algorithm>
#include <numeric>
#include <optional>

#include "models/engine/reader.h"
#include "models/voices/voice.h"
#include "tests/fuzz/harness.h"
#include "tests/fuzz/targets.h"
#include "tests/support/shell.h"

namespace langdu::fuzz {
namespace {

const Utterance& sample_utterance() {
  static const Reader reader = [] {
    Reader fresh(
        std::make_shared<Engine>(Image::open(test::build_path("langdu.image")), Settings()));
    fresh.set_syntax(Syntax::kInline);
    fresh.read("“女儿”{#3}玩儿2个App……嗯😀，好！", Layer::kSpoken);
    return fresh;
  }();
  return reader.utterance();
}

void check_voice(const voices::Target& target,
                 const std::optional<voices::Vocabulary>& vocabulary) {
  const Utterance& utterance = sample_utterance();
  voices::VoiceInput input;
  if (!succeeds([&] { voices::Voice(target, vocabulary).prepare(utterance, input); })) return;
  expect(input.tones.size() == input.tokens.size(), "each token has a tone");
  for (const voices::Token& token : input.tokens) {
    expect(token.text.begin < token.text.end && token.text.end <= input.line.size() &&
               is_utf8(input.text_of(token)),
           "a token is text within its line");
    expect(token.span.begin <= token.span.end && token.span.end <= utterance.text.size(),
           "a token's span lies within the text");
  }
  expect(std::reduce(input.word2ph.begin(), input.word2ph.end()) == std::ssize(input.tokens),
         "word2ph counts every token");
  expect(std::ranges::all_of(input.ids, [](voices::TokenId id) { return id >= 0; }),
         "no id is negative");
}

}  // namespace

void fuzz_voices(std::string_view bytes) {
  const TextFile file = file_of(bytes);
  voices::Target target;
  if (accepts([&] { target = voices::parse_target(file); })) return check_voice(target, {});

  // Its few tokens let a small vocabulary be enough.
  static const voices::Target terse = voices::parse_target(
      {"terse", "langdu-voice\t1\npattern\ta\nenglish\tmandarin\nids-pad\t_\n"});
  std::optional<voices::Vocabulary> vocabulary;
  if (accepts([&] { vocabulary.emplace(file); })) check_voice(terse, vocabulary);
}

}  // namespace langdu::fuzz
