/* The C API as a C program sees it, through the shared library. The argument is an image. */
#define _POSIX_C_SOURCE 200809L

#include <langdu.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "check.h"

static const char* const kSentence = "小老鼠在银行门口等一会儿。";

static langdu_status open_model(const char* path, langdu_engine** engine) {
  langdu_options* options = NULL;
  langdu_status status;
  SUCCEEDS(langdu_options_create(&options, &error));
  SUCCEEDS(langdu_options_set_model(options, path, &error));
  status = langdu_engine_open(options, engine, &error);
  langdu_options_destroy(options);
  return status;
}

static void test_results(langdu_reader* reader) {
  langdu_word word;
  langdu_syllable syllable;
  langdu_text output;
  word.size = sizeof word;
  syllable.size = sizeof syllable;

  SUCCEEDS(read_text(reader, "老鼠，一会儿", LANGDU_LAYER_SPOKEN));
  CHECK(langdu_reader_word_count(reader) == 3 && langdu_reader_syllable_count(reader) == 5);
  SUCCEEDS(langdu_reader_get_word(reader, 2, &word, &error));
  CHECK(equals(word.text, "一会儿") && equals(word.normalized, "一会儿"));
  CHECK(word.begin == 9 && word.end == 18 && word.first_syllable == 2 && word.break_level == 4);
  CHECK(strcmp(word.source, "dictionary") == 0 && word.cost > 0);
  SUCCEEDS(langdu_reader_get_syllable(reader, 0, &syllable, &error));
  CHECK(strcmp(syllable.hanzi, "老") == 0 && syllable.begin == 0 && syllable.end == 3);
  CHECK(strcmp(syllable.pinyin, "lao3") == 0 && strcmp(syllable.spoken, "lao2") == 0);
  CHECK(strcmp(syllable.decided_by, "dictionary") == 0 && syllable.certainty > 0.9);
  syllable.size = offsetof(langdu_syllable, decided_by); /* As the first release had it. */
  syllable.certainty = -1;
  SUCCEEDS(langdu_reader_get_syllable(reader, 1, &syllable, &error));
  CHECK(strcmp(syllable.pinyin, "shu3") == 0 && syllable.certainty == -1);
  syllable.size = sizeof syllable;
  SUCCEEDS(langdu_reader_get_syllable(reader, 4, &syllable, &error));
  CHECK(strcmp(syllable.pinyin, "er5") == 0 && syllable.spoken[0] == '\0');
  FAILS(langdu_reader_get_word(reader, 3, &word, &error), ARGUMENT, "no word 3");

  /* Only the layers that are asked for, and later those that a format needs. */
  SUCCEEDS(read_text(reader, "老鼠", LANGDU_LAYER_WORDS));
  CHECK(langdu_reader_syllable_count(reader) == 0);
  SUCCEEDS(langdu_reader_format(reader, "spoken", &output, &error));
  CHECK(equals(output, "lao2 shu3") && output.data[output.length] == '\0');
  FAILS(langdu_reader_format(reader, "braille", &output, &error), ARGUMENT, "braille");
}

static void test_struct_sizes(langdu_reader* reader) {
  struct {
    langdu_word known;
    size_t from_a_later_release;
  } grown;
  SUCCEEDS(read_text(reader, "老鼠", LANGDU_LAYER_WORDS));
  grown.known.size = sizeof grown;
  grown.from_a_later_release = 1;
  SUCCEEDS(langdu_reader_get_word(reader, 0, &grown.known, &error));
  CHECK(grown.known.end == 6 && grown.from_a_later_release == 0);
  grown.known.size = 0;
  FAILS(langdu_reader_get_word(reader, 0, &grown.known, &error), ARGUMENT, "size");
}

static void test_null_arguments(const langdu_engine* engine, langdu_reader* reader) {
  langdu_reader* other = reader;
  langdu_text output;
  FAILS(langdu_options_create(NULL, &error), ARGUMENT, "NULL");
  FAILS(langdu_options_set_model(NULL, "x", &error), ARGUMENT, "NULL");
  FAILS(langdu_engine_open(NULL, NULL, &error), ARGUMENT, "NULL");
  FAILS(langdu_reader_create(engine, NULL, &error), ARGUMENT, "NULL");
  FAILS(langdu_reader_create(NULL, &other, &error), ARGUMENT, "engine is NULL");
  CHECK(other == NULL);
  FAILS(read_text(NULL, "好", LANGDU_LAYER_WORDS), ARGUMENT, "reader is NULL");
  FAILS(langdu_reader_read(reader, NULL, 3, LANGDU_LAYER_WORDS, &error), ARGUMENT, "text is NULL");
  SUCCEEDS(langdu_reader_read(reader, NULL, 0, LANGDU_LAYER_IPA, &error));
  FAILS(langdu_reader_format(reader, NULL, &output, &error), ARGUMENT, "NULL");
  FAILS(langdu_reader_format(reader, "words", NULL, &error), ARGUMENT, "NULL");
  FAILS(langdu_reader_get_syllable(NULL, 0, NULL, &error), ARGUMENT, "NULL");
  CHECK(langdu_reader_format(NULL, "words", &output, NULL) == LANGDU_ERROR_ARGUMENT);
  CHECK(langdu_reader_word_count(NULL) == 0 && langdu_engine_has_word(NULL, "好", 3) == 0);
  CHECK(langdu_error_message(NULL)[0] == '\0');
  langdu_options_destroy(NULL);
  langdu_engine_close(NULL);
  langdu_reader_destroy(NULL);
}

static void test_invalid_text(langdu_reader* reader) {
  FAILS(read_text(reader, "你\xE5\xA5", LANGDU_LAYER_SPOKEN), INPUT, "offset 3");
  FAILS(read_text(reader, "\xED\xA0\x80", LANGDU_LAYER_SPOKEN), INPUT, "offset 0");
  CHECK(langdu_reader_word_count(reader) == 0);
  SUCCEEDS(langdu_reader_read(reader, "好\0好", 7, LANGDU_LAYER_SPOKEN, &error));
  CHECK(langdu_reader_syllable_count(reader) == 2);
}

static void test_bad_models(const char* image) {
  char path[] = "/tmp/langdu-cut-off-XXXXXX";
  char beginning[4096];
  langdu_engine* engine = NULL;
  FILE* whole = fopen(image, "rb");
  const int cut_off = mkstemp(path);
  FAILS(open_model("/no/such/model", &engine), FILE, "/no/such/model");
  FAILS(open_model(path, &engine), MODEL, "not a langdu image");
  CHECK(fread(beginning, sizeof beginning, 1, whole) == 1);
  CHECK(write(cut_off, beginning, sizeof beginning) > 0);
  FAILS(open_model(path, &engine), MODEL, "cut off");
  CHECK(engine == NULL);
  fclose(whole);
  close(cut_off);
  unlink(path);
}

struct job {
  const langdu_engine* engine;
  const char* expected;
  int matches;
};

enum { kThreads = 4, kRounds = 300 };

static void* read_repeatedly(void* argument) {
  struct job* job = argument;
  langdu_reader* reader = NULL;
  langdu_text output;
  langdu_reader_create(job->engine, &reader, NULL);
  for (int round = 0; round < kRounds; ++round) {
    langdu_reader_read(reader, kSentence, strlen(kSentence), LANGDU_LAYER_WORDS, NULL);
    langdu_reader_format(reader, "json", &output, NULL);
    job->matches += equals(output, job->expected);
  }
  langdu_reader_destroy(reader);
  return NULL;
}

static void test_threads(const langdu_engine* engine, langdu_reader* reader) {
  pthread_t threads[kThreads];
  struct job jobs[kThreads];
  langdu_text expected;
  SUCCEEDS(read_text(reader, kSentence, LANGDU_LAYER_WORDS));
  SUCCEEDS(langdu_reader_format(reader, "json", &expected, &error));
  for (int index = 0; index < kThreads; ++index) {
    jobs[index] = (struct job){engine, expected.data, 0};
    CHECK(pthread_create(&threads[index], NULL, read_repeatedly, &jobs[index]) == 0);
  }
  for (int index = 0; index < kThreads; ++index) {
    pthread_join(threads[index], NULL);
    CHECK(jobs[index].matches == kRounds);
  }
}

int main(int argc, char** argv) {
  langdu_engine* engine = NULL;
  langdu_reader* reader = NULL;
  if (argc != 2) return 2;
  SUCCEEDS(open_model(argv[1], &engine));
  SUCCEEDS(langdu_reader_create(engine, &reader, &error));
  if (failures > 0) return 1;

  CHECK(langdu_engine_has_word(engine, "銀行", 6) && !langdu_engine_has_word(engine, "银鼠行", 9));
  test_null_arguments(engine, reader);
  test_invalid_text(reader);
  test_bad_models(argv[1]);
  test_threads(engine, reader);
  test_struct_sizes(reader);
  langdu_engine_close(engine); /* Its reader goes on. */
  test_results(reader);
  langdu_reader_destroy(reader);
  return failures > 0;
}
