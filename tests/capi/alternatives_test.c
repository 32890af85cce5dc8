/* Ranking and selecting alternatives through the C API. The argument is an image. */
#include "check.h"

enum { kVariants = 3, kLongestLine = 256 };

static void test_segmentations(langdu_reader* reader) {
  size_t count = 0;
  double best = 0;
  double second = 0;
  SUCCEEDS(read_text(reader, "日文章鱼", LANGDU_LAYER_SPOKEN));
  SUCCEEDS(langdu_reader_rank(reader, LANGDU_RANK_SEGMENTATIONS, 2, &count, &error));
  CHECK(count == 2);
  SUCCEEDS(langdu_reader_select(reader, 1, &second, &error));
  CHECK(prints(reader, "words", "日 文章 鱼") && langdu_reader_syllable_count(reader) == 4);
  SUCCEEDS(langdu_reader_select(reader, 0, &best, &error));
  CHECK(best < second && langdu_reader_word_count(reader) == 2);
  FAILS(langdu_reader_select(reader, 2, NULL, &error), ARGUMENT, "no alternative 2");
}

/* From the structs, not from a format. */
static void join_ipa(const langdu_reader* reader, char* line) {
  line[0] = '\0';
  for (size_t index = 0; index < langdu_reader_syllable_count(reader); ++index) {
    langdu_syllable syllable = {.size = sizeof syllable};
    const size_t length = strlen(line);
    SUCCEEDS(langdu_reader_get_syllable(reader, index, &syllable, &error));
    snprintf(line + length, kLongestLine - length, "%s%.*s", index == 0 ? "" : " ",
             (int)syllable.ipa.length, syllable.ipa.data);
  }
}

static void test_pronunciations(langdu_reader* reader) {
  char usual[kLongestLine];
  char lines[kVariants][kLongestLine];
  double costs[kVariants];
  size_t count = 0;
  int has_labial_coda = 0;
  SUCCEEDS(read_text(reader, "我的面包", LANGDU_LAYER_IPA));
  join_ipa(reader, usual);

  SUCCEEDS(read_text(reader, "我的面包", LANGDU_LAYER_WORDS));
  SUCCEEDS(langdu_reader_rank(reader, LANGDU_RANK_PRONUNCIATIONS, kVariants, &count, &error));
  CHECK(count == kVariants);
  for (size_t index = 0; index < kVariants; ++index) {
    SUCCEEDS(langdu_reader_select(reader, index, &costs[index], &error));
    join_ipa(reader, lines[index]);
    CHECK(prints(reader, "ipa", lines[index]));
    CHECK(prints(reader, "pinyin", "wo3 de5 mian4 bao1"));
    has_labial_coda |= strstr(lines[index], "mjɛm") != NULL;
    for (size_t earlier = 0; earlier < index; ++earlier) {
      CHECK(costs[earlier] <= costs[index] && strcmp(lines[earlier], lines[index]) != 0);
    }
  }
  CHECK(strcmp(lines[0], usual) == 0 && has_labial_coda);

  /* In any order, and again. */
  SUCCEEDS(langdu_reader_select(reader, 1, NULL, &error));
  CHECK(prints(reader, "ipa", lines[1]));
  FAILS(langdu_reader_select(reader, kVariants, NULL, &error), ARGUMENT, "no alternative 3");
  CHECK(prints(reader, "ipa", lines[1]));
}

static void test_rankings_end(langdu_reader* reader) {
  size_t count = 0;
  SUCCEEDS(read_text(reader, "我的面包", LANGDU_LAYER_WORDS));
  SUCCEEDS(langdu_reader_rank(reader, LANGDU_RANK_PRONUNCIATIONS, 3, &count, &error));
  SUCCEEDS(langdu_reader_rank(reader, LANGDU_RANK_SEGMENTATIONS, 1, &count, &error));
  FAILS(langdu_reader_select(reader, 1, NULL, &error), ARGUMENT, "no alternative 1");
  SUCCEEDS(read_text(reader, "面包", LANGDU_LAYER_WORDS));
  FAILS(langdu_reader_select(reader, 0, NULL, &error), ARGUMENT, "no alternative 0");
  FAILS(langdu_reader_rank(reader, LANGDU_RANK_SEGMENTATIONS, 1001, &count, &error), LIMIT, "1000");
  FAILS(langdu_reader_rank(reader, LANGDU_RANK_PRONUNCIATIONS, 1, NULL, &error), ARGUMENT, "NULL");
}

int main(int argc, char** argv) {
  langdu_reader* const reader = argc == 2 ? open_reader(argv[1], "", "") : NULL;
  if (reader == NULL) return 2;
  test_segmentations(reader);
  test_pronunciations(reader);
  test_rankings_end(reader);
  langdu_reader_destroy(reader);
  return failures > 0;
}
