/* langdu: the text front end of a Mandarin speech synthesizer.
 *
 * Open one engine, and create a reader for each thread. A reader takes a text and gives its words
 * and syllables. All text is UTF-8, and all offsets count bytes of the text that was read.
 *
 * A function that can fail returns a status. If its last argument is not NULL, it also stores there
 * NULL on success, and on failure an error that the caller destroys. No function prints, aborts or
 * lets an exception out. Functions named destroy or close accept NULL. */
#ifndef LANGDU_H
#define LANGDU_H

#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define LANGDU_API __attribute__((visibility("default")))
#else
#define LANGDU_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The release, such as "0.1.0". */
LANGDU_API const char* langdu_version(void);

/* The formats of langdu_reader_format, and the built-in voices, from index 0; NULL after the last.
 * The strings last for good. */
LANGDU_API const char* langdu_format_name(size_t index);
LANGDU_API const char* langdu_voice_name(size_t index);

/* Borrowed text. It need not end with a zero byte; `data` is never NULL. */
typedef struct langdu_text {
  const char* data;
  size_t length;
} langdu_text;

/* ---- Errors ---- */

typedef enum langdu_status {
  LANGDU_OK = 0,
  LANGDU_ERROR_ARGUMENT = 1, /* A null pointer, an index out of range, an unknown name. */
  LANGDU_ERROR_INPUT = 2,    /* Malformed text, markup, user lexicon or rule file. */
  LANGDU_ERROR_FILE = 3,     /* A file is missing, or cannot be read or written. */
  LANGDU_ERROR_MODEL = 4,    /* An image or lexicon is cut off, damaged, foreign or too new. */
  LANGDU_ERROR_LIMIT = 5,    /* A stated limit was reached. */
  LANGDU_ERROR_MEMORY = 6,
  LANGDU_ERROR_INTERNAL = 7
} langdu_status;

typedef struct langdu_error langdu_error;

/* Names the cause and the place. The string lasts as long as the error; "" for NULL. */
LANGDU_API const char* langdu_error_message(const langdu_error* error);
LANGDU_API void langdu_error_destroy(langdu_error* error);

/* ---- Options: for one thread at a time. Setters copy their strings. ---- */

typedef struct langdu_options langdu_options;

LANGDU_API langdu_status langdu_options_create(langdu_options** options, langdu_error** error);
LANGDU_API void langdu_options_destroy(langdu_options* options);

/* An image, or a SQLite lexicon. Given a lexicon, the engine uses the image beside it if that is
 * current, and compiles otherwise. The default is LANGDU_MODEL, or else the installed image. */
LANGDU_API langdu_status langdu_options_set_model(langdu_options* options, const char* path,
                                                  langdu_error** error);

/* Whose readings to give, whatever the script: "cn" (the default) or "tw". */
LANGDU_API langdu_status langdu_options_set_region(langdu_options* options, const char* region,
                                                   langdu_error** error);

/* How Latin letters are read: "english" (the default) or, for a voice without English, "mandarin".
 */
LANGDU_API langdu_status langdu_options_set_latin(langdu_options* options, const char* language,
                                                  langdu_error** error);

/* Switches off a part of the segmenter: "morphology", "names", "transliteration" or "context". */
LANGDU_API langdu_status langdu_options_disable(langdu_options* options, const char* submodel,
                                                langdu_error** error);

/* A segmentation standard that `langdu train segmenter` wrote. */
LANGDU_API langdu_status langdu_options_set_standard(langdu_options* options, const char* path,
                                                     langdu_error** error);

/* Words that win over the model's: SQLite, TSV or jieba's format. Later files win over earlier. */
LANGDU_API langdu_status langdu_options_add_user_lexicon(langdu_options* options, const char* path,
                                                         langdu_error** error);

/* The encoding of a user lexicon whose own cannot be detected: any name that ICU knows. */
LANGDU_API langdu_status langdu_options_set_encoding(langdu_options* options, const char* encoding,
                                                     langdu_error** error);

/* A file of normalization rules that win over the model's. */
LANGDU_API langdu_status langdu_options_add_rules(langdu_options* options, const char* path,
                                                  langdu_error** error);

/* The TTS engine whose tokens to give: a name from langdu_voice_name, or the path of a target file.
 * For a voice without English, Latin letters are read as "mandarin". */
LANGDU_API langdu_status langdu_options_set_voice(langdu_options* options, const char* voice,
                                                  langdu_error** error);

/* The file that numbers that voice's tokens: lines of a token and its id, a list of symbols, or
 * Piper's or Kokoro's JSON. */
LANGDU_API langdu_status langdu_options_set_vocabulary(langdu_options* options, const char* path,
                                                       langdu_error** error);

/* ---- Engine: immutable, so any number of threads may share it. ---- */

typedef struct langdu_engine langdu_engine;

/* `options` may be NULL, and is not needed afterwards. */
LANGDU_API langdu_status langdu_engine_open(const langdu_options* options, langdu_engine** engine,
                                            langdu_error** error);

/* Its readers keep what they need, and may be destroyed before or after. */
LANGDU_API void langdu_engine_close(langdu_engine* engine);

/* 1 if the model's dictionary lists the word, in either script; else 0. */
LANGDU_API int langdu_engine_has_word(const langdu_engine* engine, const char* word, size_t length);

/* ---- Reader: for one thread at a time. ----
 *
 * Results are borrowed from the reader. They last until its next call that takes it as non-const.
 */

typedef struct langdu_reader langdu_reader;

LANGDU_API langdu_status langdu_reader_create(const langdu_engine* engine, langdu_reader** reader,
                                              langdu_error** error);
LANGDU_API void langdu_reader_destroy(langdu_reader* reader);

/* What later texts may hold: "markdown" (the default: plain text, with Markdown's marks silent),
 * "none", "inline" or "ssml". Offsets point into the markup, and the message of an error in it
 * begins "line L, column C: ". Drops what has been fed of a stream. */
LANGDU_API langdu_status langdu_reader_set_markup(langdu_reader* reader, const char* markup,
                                                  langdu_error** error);

/* How far to analyse. Each layer includes those before it; fields of later ones are empty. */
typedef enum langdu_layer {
  LANGDU_LAYER_WORDS = 10,
  LANGDU_LAYER_PINYIN = 20,
  LANGDU_LAYER_PROSODY = 30,
  LANGDU_LAYER_SPOKEN = 40,
  LANGDU_LAYER_IPA = 50
} langdu_layer;

/* Copies and analyses a text of up to 64 MiB. After a failure the reader holds an empty text. */
LANGDU_API langdu_status langdu_reader_read(langdu_reader* reader, const char* text, size_t length,
                                            langdu_layer layer, langdu_error** error);

/* The text as `langdu read --format` prints it, without the last newline and with a zero byte after
 * it, in a format from langdu_format_name, such as "pinyin", "spoken" or "json". "tokens" needs a
 * voice, and "ids" its vocabulary too. Computes any layers that the format needs. */
LANGDU_API langdu_status langdu_reader_format(langdu_reader* reader, const char* format,
                                              langdu_text* output, langdu_error** error);

/* The structs below may grow. Set `size` to the struct's sizeof before you ask for one. */

typedef struct langdu_word {
  size_t size;
  size_t begin, end;
  langdu_text text;
  langdu_text normalized; /* From LANGDU_LAYER_PINYIN. */
  const char* pos;        /* A PKU tag, such as "n" or "nr". */
  const char* source;     /* "dictionary", "name", "number" and so on, as in the JSON. */
  double cost;            /* Negative log probability, without context. */
  int break_level;        /* After the word: 0 none, 1 prosodic word, up to 4 sentence. */
  size_t first_syllable, syllable_count;
  langdu_text english; /* ARPAbet for the word's Latin letters. */
  size_t pause_ms;     /* The length that markup gave to the break, or 0. */
} langdu_word;

typedef struct langdu_syllable {
  size_t size;
  size_t begin, end;
  char hanzi[8];     /* Zero-terminated, like the next two. */
  char pinyin[12];   /* The dictionary tone: "lao3". */
  char spoken[12];   /* After sandhi: "lao2", "huar1". Empty for an erhua suffix. */
  int ends_morpheme; /* 1 if a morpheme of the word ends here. */
  int break_level;   /* After the syllable; a long number has breaks inside. */
  langdu_text ipa;
  /* What gave it `pinyin`: "hanzi" (its commonest reading), "dictionary", "phrase", "affix",
   * "name", "transliteration", "rule", "latin", "polyphone", "taiwan", "user" or "markup". More may
   * come. */
  const char* decided_by;
  double certainty;   /* An estimate, from 0 to 1, of the chance that `pinyin` is right. */
  char runner_up[16]; /* The likeliest other reading, or empty. */
} langdu_syllable;

LANGDU_API size_t langdu_reader_word_count(const langdu_reader* reader);
LANGDU_API langdu_status langdu_reader_get_word(const langdu_reader* reader, size_t index,
                                                langdu_word* word, langdu_error** error);

LANGDU_API size_t langdu_reader_syllable_count(const langdu_reader* reader);
LANGDU_API langdu_status langdu_reader_get_syllable(const langdu_reader* reader, size_t index,
                                                    langdu_syllable* syllable,
                                                    langdu_error** error);

/* How many words have the source "unknown": they are kept, but could not be read. */
LANGDU_API size_t langdu_reader_unknown_count(const langdu_reader* reader);

/* The milliseconds of silence that markup asks for before the first word. From the prosody layer.
 */
LANGDU_API size_t langdu_reader_leading_pause(const langdu_reader* reader);

/* An SSML <mark>. */
typedef struct langdu_mark {
  size_t size;
  langdu_text name;
  size_t offset;
  size_t word; /* The first that ends after it; the count of words if none does. */
} langdu_mark;

LANGDU_API size_t langdu_reader_mark_count(const langdu_reader* reader);
LANGDU_API langdu_status langdu_reader_get_mark(const langdu_reader* reader, size_t index,
                                                langdu_mark* mark, langdu_error** error);

/* ---- Voices ---- */

/* The text as the engine's voice takes it. An array of no items may be NULL. */
typedef struct langdu_voice_input {
  size_t size;
  langdu_text line; /* As the format "tokens" prints it, with a zero byte after it. */
  size_t token_count;
  const int64_t* tones; /* For each token: its syllable's tone, or 0. */
  const int64_t* ids;   /* With the start, padding and end; none without a vocabulary. */
  size_t id_count;
  langdu_text normalized; /* The hanzi and marks that the tokens come from. */
  const int64_t* word2ph; /* The tokens of each of those, and of each frame such as "_". */
  size_t word2ph_count;
  size_t omitted_count; /* Of stretches of the text that the voice cannot say. */
} langdu_voice_input;

/* Computes any layers that it needs. A token that the vocabulary lacks is LANGDU_ERROR_INPUT, and
 * the message names it after "line L, column C: ". */
LANGDU_API langdu_status langdu_reader_tokenize(langdu_reader* reader, langdu_voice_input* input,
                                                langdu_error** error);

typedef struct langdu_token {
  size_t size;
  size_t begin, end; /* What it was read from. They are equal for a token between words. */
  langdu_text text;
} langdu_token;

/* These two follow langdu_reader_tokenize. */
LANGDU_API langdu_status langdu_reader_get_token(const langdu_reader* reader, size_t index,
                                                 langdu_token* token, langdu_error** error);
LANGDU_API langdu_status langdu_reader_get_omitted(const langdu_reader* reader, size_t index,
                                                   langdu_token* omitted, langdu_error** error);

/* ---- Syllables out of context ---- */

/* The readings that the model lists for one hanzi, the commonest first: "xing2 hang2 heng2". Empty
 * for any other text. The reader keeps its analysis. */
LANGDU_API langdu_status langdu_reader_hanzi_readings(langdu_reader* reader, const char* hanzi,
                                                      size_t length, langdu_text* readings,
                                                      langdu_error** error);

#define LANGDU_SPELLING_SIZE 24

/* Writes a syllable such as "lv4" or "huar1" in the notation "tone-marks" or "zhuyin", with a zero
 * byte after it. `spelled` must have room for LANGDU_SPELLING_SIZE bytes. */
LANGDU_API langdu_status langdu_syllable_spell(const char* syllable, const char* notation,
                                               char* spelled, langdu_error** error);

/* ---- Streams ----
 *
 * Feed bytes in pieces of any size, and after each piece call `next` until it gives no sentence.
 * The sentences do not depend on how the bytes were cut. In SSML the unit is a document.
 */

/* After `finish`, it begins a new stream. */
LANGDU_API langdu_status langdu_reader_feed(langdu_reader* reader, const char* bytes, size_t length,
                                            langdu_error** error);

/* Says that no more bytes will come, so that `next` gives the rest. */
LANGDU_API langdu_status langdu_reader_finish(langdu_reader* reader, langdu_error** error);

/* Reads the next sentence that is complete, as langdu_reader_read would, and stores its text, or an
 * empty one if there is none yet. The result's offsets count from the sentence's start, whose
 * offset in the stream is stored too; `offset` may be NULL. After a failure the stream can go on.
 */
LANGDU_API langdu_status langdu_reader_next(langdu_reader* reader, langdu_layer layer,
                                            langdu_text* sentence, uint64_t* offset,
                                            langdu_error** error);

/* ---- Alternatives ---- */

typedef enum langdu_ranking {
  LANGDU_RANK_SEGMENTATIONS = 1, /* Different cuts of the text into words. */
  LANGDU_RANK_PRONUNCIATIONS = 2 /* Different allophones for the current words. */
} langdu_ranking;

/* Finds the `most` best alternatives, and stores how many there are. `most` is at most 1000, and
 * its product with the text's length in characters at most 2,000,000. */
LANGDU_API langdu_status langdu_reader_rank(langdu_reader* reader, langdu_ranking ranking,
                                            size_t most, size_t* count, langdu_error** error);

/* Makes an alternative of the last ranking the reader's result; 0 is the best. `cost` may be NULL.
 */
LANGDU_API langdu_status langdu_reader_select(langdu_reader* reader, size_t index, double* cost,
                                              langdu_error** error);

/* Every word that the segmenter weighed, as a transducer: "att" text or "dot" for Graphviz. */
LANGDU_API langdu_status langdu_reader_lattice(langdu_reader* reader, const char* format,
                                               langdu_text* output, langdu_error** error);

#ifdef __cplusplus
}
#endif

#endif /* LANGDU_H */
