/* Prints the spoken pinyin of its first argument.
 *
 *     cc hello.c $(pkg-config --cflags --libs langdu) -o hello && ./hello 你好 */
#include <langdu.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char** argv) {
  langdu_engine* engine = NULL;
  langdu_reader* reader = NULL;
  langdu_error* error = NULL;
  langdu_text spoken;
  int done;

  if (argc != 2) {
    fprintf(stderr, "usage: hello TEXT\n");
    return 2;
  }

  done = langdu_engine_open(NULL, &engine, &error) == LANGDU_OK &&
         langdu_reader_create(engine, &reader, &error) == LANGDU_OK &&
         langdu_reader_read(reader, argv[1], strlen(argv[1]), LANGDU_LAYER_SPOKEN, &error) ==
             LANGDU_OK &&
         langdu_reader_format(reader, "spoken", &spoken, &error) == LANGDU_OK;
  if (done) {
    puts(spoken.data);
  } else {
    fprintf(stderr, "hello: %s\n", langdu_error_message(error));
  }

  langdu_error_destroy(error);
  langdu_reader_destroy(reader);
  langdu_engine_close(engine);
  return done ? 0 : 1;
}
