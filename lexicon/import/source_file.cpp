#include "lexicon/import/source_file.h"

#include <bzlib.h>
#include <fmt/core.h>
#include <unistd.h>

#include <memory>

namespace langdu::lexicon {
namespace {

std::string unpack_bzip2(const std::string& path) {
  std::string packed = read_bytes(path);
  bz_stream stream{};
  int status = BZ2_bzDecompressInit(&stream, 0, 0);
  const std::unique_ptr<bz_stream, int (*)(bz_stream*)> closer(&stream, BZ2_bzDecompressEnd);
  stream.next_in = packed.data();
  stream.avail_in = static_cast<unsigned>(packed.size());
  constexpr unsigned kBlockSize = 1U << 20U;
  std::string text;
  // Room that is left over, with the stream not at its end, means that the file is cut off.
  while (status == BZ_OK && stream.avail_out == 0) {
    text.resize(text.size() + kBlockSize);
    stream.next_out = &text[text.size() - kBlockSize];
    stream.avail_out = kBlockSize;
    status = BZ2_bzDecompress(&stream);
  }
  if (status != BZ_STREAM_END) throw Error(Place{path}, "not a whole bzip2 file");
  text.resize(text.size() - stream.avail_out);
  return text;
}

}  // namespace

TextFile correction_file(std::string_view name) {
  return {fmt::format("lexicon/corrections/{}", name),
          std::string(contents_of(correction_files(), name))};
}

std::string file_in(const std::string& folder, std::initializer_list<std::string> names) {
  for (const std::string& name : names) {
    std::string path = fmt::format("{}/{}", folder, name);
    if (::access(path.c_str(), F_OK) == 0) return path;
  }
  throw Error(Fault::kFile, fmt::format("cannot find {} in {}", *names.begin(), folder));
}

TextFile read_source(const std::string& path) {
  if (path.ends_with(".bz2")) return {path, unpack_bzip2(path)};
  return read_text_file(path);
}

}  // namespace langdu::lexicon
