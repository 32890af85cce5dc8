#include "data-tools/bench/contenders.h"

#include <unicode/ubrk.h>
#include <unicode/utext.h>

#include "core/text/fields.h"
#include "data-tools/bench/process.h"

namespace langdu::bench {
namespace {

// Loading is not timed, nor are the first lines, which warm the compiler. jieba is at its fastest,
// without its model of unknown words.
constexpr const char* kPeerScript = R"(
const [folder, path, peer] = process.argv.slice(1);
const load = require('module').createRequire(require('path').resolve(folder, 'peers.js'));
const lines = require('fs').readFileSync(path, 'utf8').split('\n');
let read;
if (peer === 'jieba-rs') {
  const jieba = load('@node-rs/jieba').Jieba.withDict(load('@node-rs/jieba/dict').dict);
  read = (line) => jieba.cut(line, false);
} else {
  const {pinyin} = load('pinyin-pro');
  read = (line) => pinyin(line, {toneType: 'num'});
}
lines.slice(0, 500).forEach(read);
const start = process.cpuUsage();
lines.forEach(read);
const {user, system} = process.cpuUsage(start);
process.stdout.write(String((user + system) / 1e6));
)";

template <class Work>
double seconds_for(const std::vector<Line>& lines, Work work) {
  const double start = thread_seconds();
  for (const Line& line : lines) work(line.text);
  return thread_seconds() - start;
}

}  // namespace

Contender our_format(cli::Engine& engine, const std::vector<Line>& lines,
                     const std::string& format) {
  return {"langdu " + format, [&engine, &lines, format] {
            return seconds_for(lines, [&](std::string_view line) {
              engine.read(line);
              engine.format(format);
            });
          }};
}

Contender icu_word_breaker(const std::vector<Line>& lines) {
  return {"ICU words", [&lines] {
            UErrorCode status = U_ZERO_ERROR;
            const std::unique_ptr<UBreakIterator, decltype(&ubrk_close)> breaker(
                ubrk_open(UBRK_WORD, "zh", nullptr, 0, &status), ubrk_close);
            return seconds_for(lines, [&](std::string_view line) {
              UText text = UTEXT_INITIALIZER;
              utext_openUTF8(&text, line.data(), std::ssize(line), &status);
              ubrk_setUText(breaker.get(), &text, &status);
              if (U_FAILURE(status) != 0) throw Error(Fault::kInput, u_errorName(status));
              while (ubrk_next(breaker.get()) != UBRK_DONE) {
              }
              utext_close(&text);
            });
          }};
}

std::vector<Contender> npm_peers(const std::string& folder, const std::string& path) {
  std::vector<Contender> peers;
  for (const char* name : {"jieba-rs", "pinyin-pro"}) {
    peers.push_back({name, [=] {
                       const Run run = run_program({"node", "-e", kPeerScript, folder, path, name});
                       return parse_real(run.output, {name});
                     }});
  }
  return peers;
}

}  // namespace langdu::bench
