#include "data-tools/read/input.h"

#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <cstdio>
#include <memory>

#include "core/image/atomic_file.h"
#include "core/text/line_decoder.h"
#include "data-tools/cli/output.h"

namespace langdu::cli {
namespace {

std::string name_of_path(const std::string& path) { return path == "-" ? "standard input" : path; }

std::optional<struct stat> regular_file(const std::string& path) {
  struct stat status {};
  const int failed = path == "-" ? ::fstat(STDIN_FILENO, &status) : ::stat(path.c_str(), &status);
  if (failed != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return status;
}

bool has_bytes_ready(int descriptor) {
  pollfd wanted{descriptor, POLLIN, 0};
  return ::poll(&wanted, 1, 0) > 0;
}

void pour_file(const std::string& path, const ByteSink& sink,
               const std::function<bool()>& catch_up) {
  const auto catch_up_until = [&](auto is_ready) {
    for (bool has_more = true; has_more && !is_ready(); flush_output()) has_more = catch_up();
  };
  // To open a named pipe is to wait for its writer.
  catch_up_until([&] { return regular_file(path).has_value(); });
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rbe"), std::fclose);
  if (path != "-" && !file) throw_file_error("open", path);
  std::string block(std::size_t{1} << 16U, '\0');
  for (const int descriptor = ::fileno(file ? file.get() : stdin);;) {
    catch_up_until([&] { return has_bytes_ready(descriptor); });
    const ssize_t size = ::read(descriptor, block.data(), block.size());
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

std::vector<std::string> Input::paths() const {
  return texts.empty() && files.empty() ? std::vector<std::string>{"-"} : files;
}

std::optional<std::size_t> Input::size() const {
  std::size_t total = 0;
  for (const std::string& text : texts) total += text.size();
  for (const std::string& path : paths()) {
    const std::optional<struct stat> file = regular_file(path);
    if (!file) return std::nullopt;
    total += static_cast<std::size_t>(file->st_size);
  }
  return total;
}

void Input::check_output_path(const std::string& path) const {
  if (path.empty() || path == "-") return;
  if (const std::optional<struct stat> output = regular_file(path)) {
    for (const std::string& source : paths()) {
      const std::optional<struct stat> file = regular_file(source);
      if (file && file->st_dev == output->st_dev && file->st_ino == output->st_ino) {
        throw Error(Fault::kArgument, fmt::format("{} is the input, and would be lost", path));
      }
    }
  }
  if (::access(path.c_str(), W_OK) != 0) {
    const AtomicFile trial(path);
  }
}

void Input::pour(const std::function<ByteSink(const std::string&, const Decoding&)>& sink_for,
                 const std::function<bool()>& catch_up) const {
  const Decoding as_typed{decoding.encoding.empty() ? "UTF-8" : decoding.encoding,
                          decoding.replace_invalid};
  for (std::size_t index = 0; index < texts.size(); ++index) {
    const ByteSink sink = sink_for(fmt::format("argument {}", index + 1), as_typed);
    sink(texts[index].empty() ? "\n" : texts[index], true);
  }
  for (const std::string& path : paths()) {
    pour_file(path, sink_for(name_of_path(path), decoding), catch_up);
  }
}

void Input::for_each_line(const std::function<void(std::string_view)>& visit) const {
  pour([&](const std::string& name, const Decoding& chosen) {
    return line_sink(name, chosen,
                     [&](const Line& line) { at_place(line.place, [&] { visit(line.text); }); });
  });
}

}  // namespace langdu::cli
