/* Checks for the tests that are written in C. Each such program is one source file. */
#ifndef LANGDU_TESTS_CAPI_CHECK_H
#define LANGDU_TESTS_CAPI_CHECK_H

#include <langdu.h>
#include <stdio.h>
#include <string.h>

static int failures = 0;
static langdu_error* error = NULL;

static inline void check(int holds, const char* file, int line) {
  if (holds) return;
  printf("%s:%d: the check failed; last error: %s\n", file, line, langdu_error_message(error));
  ++failures;
}

/* Checks and destroys the error that a call has just stored. */
static inline void check_failure(langdu_status status, langdu_status expected, const char* part,
                                 const char* file, int line) {
  check(status == expected && strstr(langdu_error_message(error), part) != NULL, file, line);
  langdu_error_destroy(error);
  error = NULL;
}

#define CHECK(condition) check((condition) != 0, __FILE__, __LINE__)
#define SUCCEEDS(call) CHECK((call) == LANGDU_OK)
#define FAILS(call, status, part) \
  check_failure(call, LANGDU_ERROR_##status, part, __FILE__, __LINE__)

static inline int equals(langdu_text text, const char* expected) {
  return text.length == strlen(expected) && memcmp(text.data, expected, text.length) == 0;
}

static inline langdu_status read_text(langdu_reader* reader, const char* text, langdu_layer layer) {
  return langdu_reader_read(reader, text, strlen(text), layer, &error);
}

static inline int prints(langdu_reader* reader, const char* format, const char* expected) {
  langdu_text output;
  return langdu_reader_format(reader, format, &output, &error) == LANGDU_OK &&
         equals(output, expected);
}

/* A reader that has outlived its engine and options, or NULL. "" is no voice or no vocabulary. */
static inline langdu_reader* open_reader(const char* model, const char* voice,
                                         const char* vocabulary) {
  langdu_options* options = NULL;
  langdu_engine* engine = NULL;
  langdu_reader* reader = NULL;
  SUCCEEDS(langdu_options_create(&options, &error));
  SUCCEEDS(langdu_options_set_model(options, model, &error));
  SUCCEEDS(langdu_options_set_voice(options, voice, &error));
  SUCCEEDS(langdu_options_set_vocabulary(options, vocabulary, &error));
  SUCCEEDS(langdu_engine_open(options, &engine, &error));
  SUCCEEDS(langdu_reader_create(engine, &reader, &error));
  langdu_engine_close(engine);
  langdu_options_destroy(options);
  return reader;
}

#endif /* LANGDU_TESTS_CAPI_CHECK_H */
