#include "models/recognition/file_header.h"

#include <fmt/core.h>

#include <vector>

#include "core/text/fields.h"

namespace langdu::recognition {

std::string FileHeader::text(std::size_t row_count) const {
  return fmt::format("langdu {} {} {}\n", kind, version, row_count);
}

std::span<const Line> FileHeader::take_rows(std::span<const Line>& lines,
                                            const TextFile& file) const {
  const Place place{file.name, 1};
  const std::vector<std::string_view> fields = split_at_spaces(lines.empty() ? "" : lines[0].text);
  if (fields.size() != 4 || fields[0] != "langdu" || fields[1] != kind) {
    throw Error(place, fmt::format("expected a file that 'langdu train {}' wrote", kind));
  }
  if (parse_integer(fields[2], place) != version) {
    throw Error(place, fmt::format("the file has format {}, and this langdu reads format {}",
                                   fields[2], version));
  }
  const auto count = static_cast<std::size_t>(parse_integer(fields[3], place));
  if (count >= lines.size()) {
    throw Error(lines.back().place,
                fmt::format("the file ends after {} of {} rows", lines.size() - 1, fields[3]));
  }
  const std::span<const Line> rows = lines.subspan(1, count);
  lines = lines.subspan(count + 1);
  return rows;
}

}  // namespace langdu::recognition
