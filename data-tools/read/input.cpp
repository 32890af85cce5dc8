#include "data-tools/read/input.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <cstdio>
#include <memory>

#include "core/text/line_decoder.h"
#include "data-tools/cli/output.h"

namespace langdu::cli {
namespace {

std::string name_of_path(const std::string& path) { return path == "-" ? "standard input" : path; }

void pour_file(const std::string& path, const ByteSink& sink) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rbe"), std::fclose);
  if (path != "-" && !file) throw_file_error("open", path);
  std::string block(std::size_t{1} << 16U, '\0');
  for (;;) {
    flush_output();
    const ssize_t size = ::read(::fileno(file ? file.get() : stdin), block.data(), block.size());
    if (size < 0 && errno == EINTR) continue;
    if (size < 0) throw_file_error("read", name_of_path(path));
    sink({block.data(), static_cast<std::size_t>(size)}, size == 0);
    if (size == 0) return;
  }
}

// An error in markup counts lines from the start of the text that was read, which is at `place`.
std::string located(const Place& place, std::string_view message) {
  constexpr std::string_view kPrefix = "line ";
  if (!message.starts_with(kPrefix)) return Error(place, message).what();
  std::size_t line = 0;
  const char* const end = message.data() + message.size();
  const char* const rest = std::from_chars(message.data() + kPrefix.size(), end, line).ptr;
  return fmt::format("{}: line {}{}", place.file, place.line + line - 1,
                     std::string_view(rest, end));
}

}  // namespace

ByteSink line_sink(const std::string& name, const Decoding& decoding,
                   std::function<void(const Line&)> visit) {
  return [visit = std::move(visit), decoder = std::make_shared<LineDecoder>(name, decoding)](
             std::string_view bytes, bool last) {
    decoder->feed(bytes);
    if (last) decoder->finish();
    while (const std::optional<Line> line = decoder->next_line()) visit(*line);
  };
}

void at_place(const Place& place, const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    if (error.fault() == Fault::kFile) throw;
    throw Error(error.fault(), located(place, error.what()));
  }
}

void Input::declare(Command command) {
  command.option("text", texts, "Each is a line; without any, standard input is read");
  command.option("-i,--input", files, "A file to read; may be repeated").named("FILE");
  command.option("--encoding", decoding.encoding, "The input's encoding, if not to be detected")
      .named("NAME");
  command.flag("--replace-invalid", decoding.replace_invalid, "Read invalid bytes as U+FFFD");
}

void Input::pour(
    const std::function<ByteSink(const std::string&, const Decoding&)>& sink_for) const {
  const Decoding as_typed{decoding.encoding.empty() ? "UTF-8" : decoding.encoding,
                          decoding.replace_invalid};
  for (std::size_t index = 0; index < texts.size(); ++index) {
    const ByteSink sink = sink_for(fmt::format("argument {}", index + 1), as_typed);
    sink(texts[index].empty() ? "\n" : texts[index], true);
  }
  const auto pour_path = [&](const std::string& path) {
    pour_file(path, sink_for(name_of_path(path), decoding));
  };
  for (const std::string& path : files) pour_path(path);
  if (texts.empty() && files.empty()) pour_path("-");
}

void Input::for_each_line(const std::function<void(std::string_view)>& visit) const {
  pour([&](const std::string& name, const Decoding& chosen) {
    return line_sink(name, chosen,
                     [&](const Line& line) { at_place(line.place, [&] { visit(line.text); }); });
  });
}

}  // namespace langdu::cli
