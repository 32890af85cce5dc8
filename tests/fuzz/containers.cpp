#include <cstring>
#include <optional>
#include <utility>

#include "core/fst/att.h"
#include "core/fst/best_path.h"
#include "core/fst/trim.h"
#include "core/image/image.h"
#include "core/image/image_format.h"
#include "tests/fuzz/harness.h"
#include "tests/fuzz/targets.h"

namespace langdu::fuzz {
namespace {

template <class W>
std::optional<fst::Fst<W>> read_back(const TextFile& file, fst::SymbolTable* symbols) {
  fst::Fst<W> machine;
  if (!accepts([&] { machine = fst::read_att<W>(file, symbols); })) return std::nullopt;
  const std::string text = fst::att_text(machine, symbols);
  const fst::Fst<W> again = fst::read_att<W>({file.name, text}, symbols);
  expect(again.arc_count() == machine.arc_count() && fst::att_text(again, symbols) == text,
         "a machine reads back as it was written");
  return machine;
}

// A state with a large number is legal, but takes as long as a thousand other inputs.
bool has_sparse_state(std::string_view text) {
  std::size_t digits = 0;
  for (const char byte : text) {
    if (byte >= '0' && byte <= '9') {
      ++digits;
    } else if (std::exchange(digits, 0) / 4 == 1) {
      return true;
    }
  }
  return digits / 4 == 1;
}

// With the size and the checksums that a writer would have given it, which no fuzzer could find.
std::string mended(std::string_view bytes) {
  std::string image(bytes);
  image_format::Header header{};
  if (image.size() < sizeof header) return image;
  std::memcpy(&header, image.data(), sizeof header);
  header.size = image.size();
  header.body_checksum = XXH3_64bits(image.data() + sizeof header, image.size() - sizeof header);
  header.header_checksum = image_format::checksum_of(header);
  std::memcpy(image.data(), &header, sizeof header);
  return image;
}

// Each name and each section, end to end, or nothing if the image is refused.
std::optional<std::string> contents_of(const std::function<Image()>& open) {
  std::optional<Image> image;
  if (!succeeds([&] { image = open(); })) return std::nullopt;
  std::string contents;
  for (const std::string_view name : image->section_names()) {
    expect(image->has(name), "a section that is listed can be found");
    expect(image->text(name).size() <= image->size(), "a section lies within its image");
    contents.append(name).append(image->text(name));
  }
  return contents;
}

}  // namespace

void fuzz_att(std::string_view bytes) {
  if (has_sparse_state(bytes)) return;
  const TextFile file = file_of(bytes);
  fst::SymbolTable symbols;
  read_back<fst::Log>(file, nullptr);
  const auto machine = read_back<fst::Tropical>(file, &symbols);
  if (!machine) return;
  succeeds([&] {
    expect(!fst::best_path(*machine) || fst::trim(*machine).has_start(),
           "a machine with a best path is not empty");
  });
}

void fuzz_image(std::string_view bytes) {
  for (const std::string& image : {std::string(bytes), mended(bytes)}) {
    const std::string path = scratch_folder().write(kFileName, image);
    expect(contents_of([&] { return Image::open(path); }) ==
               contents_of([&] { return Image::from_bytes(image); }),
           "an image is the same in a file and in memory");
  }
}

}  // namespace langdu::fuzz
