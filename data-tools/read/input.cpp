#include "data-tools/read/input.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <memory>

#include "core/text/line_decoder.h"
#include "data-tools/cli/output.h"

namespace langdu::cli {
namespace {

using Visit = std::function<void(std::string_view)>;

void drain(LineDecoder& decoder, const Visit& visit) {
  while (const std::optional<Line> line = decoder.next_line()) {
    try {
      visit(line->text);
    } catch (const Error& error) {
      if (error.fault() == Fault::kFile) throw;
      throw Error(error.fault(), Error(line->place, error.what()).what());
    }
  }
}

void read_lines(const std::string& path, const Decoding& decoding, const Visit& visit) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rbe"), std::fclose);
  if (path != "-" && !file) throw_file_error("open", path);
  const std::string name = file ? path : "standard input";
  LineDecoder decoder(name, decoding);
  std::string block(std::size_t{1} << 16U, '\0');
  for (;;) {
    flush_output();
    const ssize_t size = ::read(::fileno(file ? file.get() : stdin), block.data(), block.size());
    if (size < 0 && errno == EINTR) continue;
    if (size < 0) throw_file_error("read", name);
    if (size == 0) break;
    decoder.feed({block.data(), static_cast<std::size_t>(size)});
    drain(decoder, visit);
  }
  decoder.finish();
  drain(decoder, visit);
}

}  // namespace

void Input::declare(Command command) {
  command.option("text", texts, "Each is a line; without any, standard input is read");
  command.option("-i,--input", files, "A file to read; may be repeated").named("FILE");
  command.option("--encoding", decoding.encoding, "The input's encoding, if not to be detected")
      .named("NAME");
  command.flag("--replace-invalid", decoding.replace_invalid, "Read invalid bytes as U+FFFD");
}

void Input::for_each_line(const Visit& visit) const {
  for (std::size_t index = 0; index < texts.size(); ++index) {
    const Decoding as_typed{decoding.encoding.empty() ? "UTF-8" : decoding.encoding,
                            decoding.replace_invalid};
    LineDecoder decoder(fmt::format("argument {}", index + 1), as_typed);
    decoder.feed(texts[index].empty() ? "\n" : texts[index]);
    decoder.finish();
    drain(decoder, visit);
  }
  for (const std::string& path : files) read_lines(path, decoding, visit);
  if (texts.empty() && files.empty()) read_lines("-", decoding, visit);
}

}  // namespace langdu::cli
