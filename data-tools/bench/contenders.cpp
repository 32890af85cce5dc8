#include "data-tools/bench/contenders.h"

#include <unicode/ubrk.h>
#include <unicode/utext.h>

#include <utility>

#include "core/error.h"

namespace langdu::bench {
namespace {

template <class Read>
Contender reading(std::string name, const Texts& texts, Read read) {
  return {std::move(name), [texts, read] {
            return time_of([&] {
              for (const std::string_view text : texts) read(text);
            });
          }};
}

void check_icu(UErrorCode status) {
  if (U_FAILURE(status) != 0) throw Error(Fault::kInput, u_errorName(status));
}

}  // namespace

Formatter::Formatter(const cli::Engine& engine, std::string format) : format_(std::move(format)) {
  langdu_reader* created = nullptr;
  cli::call(langdu_reader_create, engine.handle(), &created);
  reader_.reset(created, langdu_reader_destroy);
}

void Formatter::operator()(std::string_view text) const {
  langdu_text output{};
  cli::call(langdu_reader_read, reader_.get(), text.data(), text.size(), LANGDU_LAYER_WORDS);
  cli::call(langdu_reader_format, reader_.get(), format_.c_str(), &output);
}

Contender our_format(const cli::Engine& engine, const Texts& texts, const std::string& format) {
  return reading("langdu " + format, texts, Formatter(engine, format));
}

Contender icu_word_breaker(const Texts& texts) {
  UErrorCode opening = U_ZERO_ERROR;
  const std::shared_ptr<UBreakIterator> breaker(ubrk_open(UBRK_WORD, "zh", nullptr, 0, &opening),
                                                ubrk_close);
  check_icu(opening);
  return reading("ICU words", texts, [breaker](std::string_view line) {
    UErrorCode status = U_ZERO_ERROR;
    UText text = UTEXT_INITIALIZER;
    utext_openUTF8(&text, line.data(), std::ssize(line), &status);
    ubrk_setUText(breaker.get(), &text, &status);
    check_icu(status);
    while (ubrk_next(breaker.get()) != UBRK_DONE) {
    }
    utext_close(&text);
  });
}

}  // namespace langdu::bench
