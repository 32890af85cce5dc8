#include "core/text/text_file.h"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <memory>

#include "core/text/encoding.h"
#include "core/text/fields.h"
#include "core/text/limits.h"
#include "core/text/transcoder.h"

namespace langdu {
namespace {

void check_file_size(std::size_t size, const std::string& path) {
  if (size <= kLargestFile) return;
  throw Error(Fault::kLimit,
              fmt::format("{}: a file must be smaller than {} GiB",
                          path == "-" ? "standard input" : path, (kLargestFile + 1) >> 30U));
}

}  // namespace

std::string read_bytes(const std::string& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> owned(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rbe"), std::fclose);
  std::FILE* const file = path == "-" ? stdin : owned.get();
  if (file == nullptr) throw_file_error("open", path);
  struct stat status {};
  if (::fstat(::fileno(file), &status) == 0 && S_ISREG(status.st_mode)) {
    check_file_size(static_cast<std::size_t>(status.st_size), path);
  }
  std::string bytes;
  std::array<char, 1U << 16U> block;
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), file)) {
    check_file_size(bytes.size() + size, path);
    bytes.append(block.data(), size);
  }
  if (std::ferror(file) != 0) throw_file_error("read", path);
  return bytes;
}

TextFile read_text_file(const std::string& path, const Decoding& decoding) {
  const std::string bytes = read_bytes(path);
  TextFile file{path == "-" ? "standard input" : path, {}};
  const EncodingGuess guess = choose_encoding(bytes, decoding.encoding);
  if (!guess.rival.empty()) throw ambiguous_encoding_error({file.name}, bytes, guess);
  file.text.reserve(bytes.size());
  Transcoder transcoder(guess.encoding, decoding.replace_invalid);
  if (const std::optional<InvalidBytes> invalid = transcoder.append(bytes, true, file.text)) {
    const auto line =
        static_cast<std::size_t>(std::count(file.text.begin(), file.text.end(), '\n'));
    throw invalid_bytes_error({file.name, line + 1}, *invalid, guess.encoding);
  }
  return file;
}

std::vector<Line> lines_of(const TextFile& file) {
  std::vector<Line> lines;
  for (const std::string_view text : split(file.text, '\n')) {
    lines.push_back({text, {file.name, lines.size() + 1}});
  }
  if (lines.back().text.empty()) lines.pop_back();
  return lines;
}

std::vector<Row> rows_of(const TextFile& file, std::size_t least_fields) {
  std::vector<Row> rows;
  for (const Line& line : lines_of(file)) {
    if (trim(line.text).empty() || line.text == "#" || line.text.starts_with("# ")) continue;
    Row row{split(line.text, '\t'), line.place};
    for (std::string_view& field : row.fields) field = trim(field);
    if (row.fields.size() < least_fields) {
      throw Error(row.place, fmt::format("expected {} fields separated by tabs, found {}",
                                         least_fields, row.fields.size()));
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

std::string short_name(std::string_view path) {
  return std::string(path.substr(path.rfind('/') + 1));
}

}  // namespace langdu
