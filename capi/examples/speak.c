/* Speaks a text as langdu reads it, with espeak-ng as the voice, and writes a WAV file. It prints
 * the syllables that it hands over, and then the phonemes that espeak-ng makes of them.
 *
 *     cc speak.c $(pkg-config --cflags --libs langdu espeak-ng) -o speak
 *     ./speak 小老鼠在银行门口等一会儿。 mouse.wav */
#include <espeak-ng/speak_lib.h>
#include <langdu.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* 16-bit samples of one channel, least significant byte first. */
typedef struct sound {
  unsigned char* bytes;
  size_t size, capacity;
  int is_cut_off;
} sound;

enum { SAMPLE_SIZE = 2, HEADER_SIZE = 44 };

static int fail(const char* message) {
  fprintf(stderr, "speak: %s\n", message);
  return 0;
}

static unsigned char* put_number(unsigned char* at, unsigned long number, int size) {
  for (; size > 0; --size, number >>= 8) *at++ = (unsigned char)(number & 0xFF);
  return at;
}

/* espeak-ng calls this with each stretch of samples, and stops if it returns 1. */
static int take_samples(short* samples, int count, espeak_EVENT* events) {
  sound* const speech = events->user_data;
  if (samples == NULL || count <= 0) return 0;
  const size_t needed = speech->size + (size_t)count * SAMPLE_SIZE;
  if (needed > speech->capacity) {
    /* A WAV file counts its bytes in 32 bits. */
    unsigned char* const grown = needed < INT32_MAX ? realloc(speech->bytes, 2 * needed) : NULL;
    if (grown == NULL) return speech->is_cut_off = 1;
    speech->bytes = grown;
    speech->capacity = 2 * needed;
  }
  for (int index = 0; index < count; ++index, speech->size += SAMPLE_SIZE) {
    put_number(speech->bytes + speech->size, (unsigned short)samples[index], SAMPLE_SIZE);
  }
  return 0;
}

static int write_wav(const char* path, const sound* speech, unsigned long rate) {
  unsigned char header[HEADER_SIZE + 1] = "RIFF....WAVEfmt ....................data....";
  put_number(header + 4, HEADER_SIZE - 8 + speech->size, 4);
  unsigned char* at = put_number(header + 16, 16, 4); /* The size of the next six fields. */
  at = put_number(at, 1, 2);                          /* Uncompressed. */
  at = put_number(at, 1, 2);                          /* Channels. */
  at = put_number(at, rate, 4);
  at = put_number(at, rate * SAMPLE_SIZE, 4);
  at = put_number(at, SAMPLE_SIZE, 2);
  at = put_number(at, 8UL * SAMPLE_SIZE, 2);
  put_number(at + 4, speech->size, 4);

  FILE* const file = fopen(path, "wb");
  int done = file != NULL && fwrite(header, HEADER_SIZE, 1, file) == 1 &&
             (speech->size == 0 || fwrite(speech->bytes, speech->size, 1, file) == 1);
  if (file != NULL && fclose(file) != 0) done = 0;
  if (!done) perror(path);
  return done;
}

static int synthesize(langdu_text syllables, const char* path) {
  const int rate = espeak_Initialize(AUDIO_OUTPUT_SYNCHRONOUS, 0, NULL, espeakINITIALIZE_DONT_EXIT);
  if (rate <= 0) return fail("espeak-ng cannot start");
  sound speech = {NULL, 0, 0, 0};
  espeak_SetSynthCallback(take_samples);
  espeak_SetPhonemeTrace(espeakPHONEMES_SHOW, stdout);
  const int done = (espeak_SetVoiceByName("cmn-latn-pinyin") == EE_OK ||
                    fail("espeak-ng has no voice cmn-latn-pinyin")) &&
                   (espeak_Synth(syllables.data, syllables.length + 1, 0, POS_CHARACTER, 0,
                                 espeakCHARS_UTF8 | espeakENDPAUSE, NULL, &speech) == EE_OK ||
                    fail("espeak-ng cannot speak the text")) &&
                   (!speech.is_cut_off || fail("the speech is too long")) &&
                   write_wav(path, &speech, (unsigned long)rate);
  espeak_Terminate();
  free(speech.bytes);
  return done;
}

static void report_omitted(const langdu_reader* reader, size_t count) {
  for (size_t index = 0; index < count; ++index) {
    langdu_token omitted = {.size = sizeof omitted};
    if (langdu_reader_get_omitted(reader, index, &omitted, NULL) != LANGDU_OK) continue;
    fprintf(stderr, "speak: cannot say %.*s\n", (int)omitted.text.length, omitted.text.data);
  }
}

int main(int argc, char** argv) {
  if (argc != 3) {
    fprintf(stderr, "usage: speak TEXT OUTPUT.wav\n");
    return 2;
  }

  langdu_options* options = NULL;
  langdu_engine* engine = NULL;
  langdu_reader* reader = NULL;
  langdu_error* error = NULL;
  langdu_voice_input input = {.size = sizeof input};
  int done = langdu_options_create(&options, &error) == LANGDU_OK &&
             langdu_options_set_voice(options, "espeak", &error) == LANGDU_OK &&
             langdu_engine_open(options, &engine, &error) == LANGDU_OK &&
             langdu_reader_create(engine, &reader, &error) == LANGDU_OK &&
             langdu_reader_read(reader, argv[1], strlen(argv[1]), LANGDU_LAYER_SPOKEN, &error) ==
                 LANGDU_OK &&
             langdu_reader_tokenize(reader, &input, &error) == LANGDU_OK;
  if (done) {
    report_omitted(reader, input.omitted_count);
    puts(input.line.data);
    done = synthesize(input.line, argv[2]);
  } else {
    fail(langdu_error_message(error));
  }

  langdu_error_destroy(error);
  langdu_reader_destroy(reader);
  langdu_engine_close(engine);
  langdu_options_destroy(options);
  return done ? 0 : 1;
}
