#include "data-tools/bench/peers.h"

#include <memory>

#include "core/text/fields.h"
#include "data-tools/bench/process.h"

namespace langdu::bench {
namespace {

// jieba is at its fastest, without its model of unknown words.
constexpr std::string_view kLoadScript = R"(
const [folder, peer, argument] = process.argv.slice(1);
const fs = require('fs');
const load = require('module').createRequire(require('path').resolve(folder, 'peers.js'));
let read;
try {
  if (peer === 'jieba-rs') {
    const jieba = load('@node-rs/jieba').Jieba.withDict(load('@node-rs/jieba/dict').dict);
    read = (line) => jieba.cut(line, false);
  } else {
    const {pinyin} = load('pinyin-pro');
    read = (line) => pinyin(line, {toneType: 'num'});
  }
} catch (error) {
  console.error(`cannot load ${peer} from ${folder}: ${error.message.split('\n')[0]}`);
  process.exit(1);
}
)";

constexpr std::string_view kSentenceScript = R"(fs.writeSync(1, read(argument) + '\n');)";

// After the text, each byte of input asks for a round. Processor time includes Node's helper
// threads, and the wall clock other programs, so the peer is given the lesser.
constexpr std::string_view kRoundsScript = R"(
const text = Buffer.alloc(Number(argument));
for (let at = 0; at < text.length;) {
  at += fs.readSync(0, text, at, text.length - at) || process.exit(1);
}
const lines = text.toString().split('\n');
lines.slice(0, 500).forEach((line) => read(line));
fs.writeSync(1, 'ready\n');
while (fs.readSync(0, Buffer.alloc(1)) > 0) {
  const [wall, processor] = [performance.now(), process.cpuUsage()];
  for (const line of lines) read(line);
  const {user, system} = process.cpuUsage(processor);
  fs.writeSync(1, Math.min((user + system) / 1e6, (performance.now() - wall) / 1e3) + '\n');
}
)";

std::vector<std::string> node_command(std::string_view script, const std::string& folder,
                                      const std::string& name, const std::string& argument) {
  return {"node", "-e", std::string(kLoadScript).append(script), "--", folder, name, argument};
}

}  // namespace

Contender npm_peer(const std::string& folder, const std::string& name, std::string_view text) {
  const auto node = std::make_shared<Process>(
      node_command(kRoundsScript, folder, name, std::to_string(text.size())));
  node->send(text);
  node->receive_line();
  return {name, [node, name] {
            node->send("\n");
            return parse_real(node->receive_line(), {name});
          }};
}

std::vector<std::string> npm_peer_command(const std::string& folder, const std::string& name,
                                          const std::string& sentence) {
  return node_command(kSentenceScript, folder, name, sentence);
}

}  // namespace langdu::bench
