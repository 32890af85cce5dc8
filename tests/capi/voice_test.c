/* Voices and notations through the C API. The argument is an image. */
#define _POSIX_C_SOURCE 200809L

#include <stdlib.h>
#include <unistd.h>

#include "check.h"

#define HOLDS(array, count, ...)                                          \
  ((count) * sizeof(int64_t) == sizeof((const int64_t[]){__VA_ARGS__}) && \
   memcmp(array, (const int64_t[]){__VA_ARGS__}, (count) * sizeof(int64_t)) == 0)

static void test_arrays(langdu_reader* reader) {
  langdu_voice_input input = {.size = sizeof input};
  langdu_token token = {.size = sizeof token};
  SUCCEEDS(read_text(reader, "2本한。", LANGDU_LAYER_WORDS));
  FAILS(langdu_reader_get_token(reader, 0, &token, &error), ARGUMENT, "tokenize first");
  SUCCEEDS(langdu_reader_tokenize(reader, &input, &error));
  CHECK(equals(input.line, "_ l iang b en . _") && equals(input.normalized, "两本."));
  CHECK(HOLDS(input.tones, input.token_count, 0, 2, 2, 3, 3, 0, 0));
  CHECK(HOLDS(input.word2ph, input.word2ph_count, 1, 2, 2, 1, 1));
  CHECK(HOLDS(input.ids, input.id_count, 0, 1, 2, 3, 4, 5, 0));
  SUCCEEDS(langdu_reader_get_token(reader, 2, &token, &error));
  CHECK(equals(token.text, "iang") && token.begin == 0 && token.end == 1);
  FAILS(langdu_reader_get_token(reader, 7, &token, &error), ARGUMENT, "no token 7");
  CHECK(input.omitted_count == 1);
  SUCCEEDS(langdu_reader_get_omitted(reader, 0, &token, &error));
  CHECK(equals(token.text, "한") && token.begin == 4 && token.end == 7);
  CHECK(prints(reader, "tokens", "_ l iang b en . _") && prints(reader, "ids", "0 1 2 3 4 5 0"));
  input.size = 0;
  FAILS(langdu_reader_tokenize(reader, &input, &error), ARGUMENT, "size");
}

static void test_missing_token(langdu_reader* reader) {
  langdu_voice_input input = {.size = sizeof input};
  SUCCEEDS(read_text(reader, "本\n本来", LANGDU_LAYER_WORDS));
  FAILS(langdu_reader_tokenize(reader, &input, &error), INPUT,
        "line 2, column 2: the token \"ai\" for 来 is not in ");
  CHECK(prints(reader, "pinyin", "ben3 ben3 lai2"));
}

static void test_stream(langdu_reader* reader) {
  static const char kText[] = "本。亮。";
  langdu_text sentence;
  SUCCEEDS(langdu_reader_feed(reader, kText, strlen(kText), &error));
  SUCCEEDS(langdu_reader_finish(reader, &error));
  SUCCEEDS(langdu_reader_next(reader, LANGDU_LAYER_WORDS, &sentence, NULL, &error));
  CHECK(prints(reader, "tokens", "_ b en . _"));
  SUCCEEDS(langdu_reader_next(reader, LANGDU_LAYER_WORDS, &sentence, NULL, &error));
  CHECK(prints(reader, "tokens", "_ l iang . _"));
}

static void test_without_voice(langdu_reader* reader) {
  langdu_voice_input input = {.size = sizeof input};
  langdu_text output;
  char spelled[LANGDU_SPELLING_SIZE];
  FAILS(langdu_reader_tokenize(reader, &input, &error), ARGUMENT, "without a voice");
  FAILS(langdu_reader_tokenize(NULL, &input, &error), ARGUMENT, "NULL");
  FAILS(langdu_reader_format(reader, "ids", &output, &error), ARGUMENT, "vocabulary");

  SUCCEEDS(langdu_reader_hanzi_readings(reader, "好", 3, &output, &error));
  CHECK(strncmp(output.data, "hao3 hao4", strlen("hao3 hao4")) == 0);
  SUCCEEDS(langdu_reader_hanzi_readings(reader, "好人", 6, &output, &error));
  CHECK(equals(output, ""));
  SUCCEEDS(langdu_syllable_spell("zhuangr4", "zhuyin", spelled, &error));
  CHECK(strcmp(spelled, "ㄓㄨㄤˋㄦ") == 0);
  FAILS(langdu_syllable_spell("xa1", "tone-marks", spelled, &error), INPUT, "xa1");
}

static void test_every_name(const char* model) {
  size_t printed = 0;
  for (size_t voice = 0; langdu_voice_name(voice) != NULL; ++voice) {
    langdu_reader* const reader = open_reader(model, langdu_voice_name(voice), "");
    SUCCEEDS(read_text(reader, "书", LANGDU_LAYER_WORDS));
    for (size_t format = 0; langdu_format_name(format) != NULL; ++format) {
      langdu_text output;
      if (strcmp(langdu_format_name(format), "ids") == 0) continue;
      SUCCEEDS(langdu_reader_format(reader, langdu_format_name(format), &output, &error));
      printed += output.length > 0;
    }
    langdu_reader_destroy(reader);
  }
  CHECK(printed >= (size_t)9 * 16);
}

int main(int argc, char** argv) {
  static const char kSymbols[] = "_\nl\niang\nb\nen\n.\n";
  char path[] = "symbols-XXXXXX";
  if (argc != 2) return 2;
  const int file = mkstemp(path);
  CHECK(write(file, kSymbols, strlen(kSymbols)) > 0 && close(file) == 0);
  langdu_reader* const voiced = open_reader(argv[1], "bert-vits2", path);
  langdu_reader* const plain = open_reader(argv[1], "", "");
  unlink(path);
  if (failures > 0) return 1;

  test_arrays(voiced);
  test_missing_token(voiced);
  test_stream(voiced);
  test_without_voice(plain);
  test_every_name(argv[1]);
  langdu_reader_destroy(voiced);
  langdu_reader_destroy(plain);
  return failures > 0;
}
