#include "core/image/image.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "core/error.h"
#include "core/image/image_format.h"

namespace langdu {
namespace {

using image_format::Header;
using image_format::Section;

constexpr std::string_view kBadChecksum = "its checksum does not match";

struct OpenFile {
  explicit OpenFile(const std::string& path)
      : descriptor(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
    if (descriptor < 0) throw_file_error("open", path);
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() { ::close(descriptor); }

  int descriptor;
};

const Header& header_of(std::string_view bytes) {
  return *reinterpret_cast<const Header*>(bytes.data());
}

std::span<const Section> directory_of(std::string_view bytes) {
  return {reinterpret_cast<const Section*>(bytes.data() + sizeof(Header)),
          static_cast<std::size_t>(header_of(bytes).section_count)};
}

const Section* find_section(std::string_view bytes, std::string_view name) {
  const std::span<const Section> directory = directory_of(bytes);
  const auto found = std::lower_bound(
      directory.begin(), directory.end(), name,
      [](const Section& section, std::string_view key) { return section.name.data() < key; });
  return found != directory.end() && found->name.data() == name ? &*found : nullptr;
}

// Gives each block of the mapping back when it has been read, or the whole would stay resident.
std::uint64_t checksum_of_body(char* mapping, std::size_t size) {
  constexpr std::size_t kBlockSize = std::size_t{2} << 20U;
  const std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state(XXH3_createState(),
                                                                       XXH3_freeState);
  if (!state) throw std::bad_alloc();
  XXH3_64bits_reset(state.get());
  for (std::size_t block = 0; block < size; block += kBlockSize) {
    const std::size_t begin = std::max(block, sizeof(Header));
    const std::size_t end = std::min(block + kBlockSize, size);
    XXH3_64bits_update(state.get(), mapping + begin, end - begin);
    ::madvise(mapping + block, end - block, MADV_DONTNEED);
  }
  return XXH3_64bits_digest(state.get());
}

[[noreturn]] void throw_foreign(std::string_view name) {
  throw Error(Fault::kModel, fmt::format("{} is not a langdu image", name));
}

}  // namespace

Image Image::open(const std::string& path) {
  const OpenFile file(path);
  struct stat status {};
  if (::fstat(file.descriptor, &status) != 0) throw_file_error("read", path);
  if (!S_ISREG(status.st_mode) || status.st_size == 0) throw_foreign(path);

  const auto size = static_cast<std::size_t>(status.st_size);
  void* const address = ::mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.descriptor, 0);
  if (address == MAP_FAILED) throw_file_error("map", path);  // NOLINT(performance-no-int-to-ptr)
  std::shared_ptr<void> mapping(address, [size](void* start) { ::munmap(start, size); });

  Image image(path, std::move(mapping), {static_cast<const char*>(address), size});
  if (checksum_of_body(static_cast<char*>(address), size) !=
      header_of(image.bytes_).body_checksum) {
    image.throw_damaged(kBadChecksum);
  }
  return image;
}

Image Image::from_bytes(std::string_view bytes) {
  auto words = std::make_shared<std::vector<std::uint64_t>>(bytes.size() / 8 + 1);
  char* const copy = reinterpret_cast<char*>(words->data());
  bytes.copy(copy, bytes.size());
  Image image("the image in memory", std::move(words), {copy, bytes.size()});
  const std::string_view body = image.bytes_.substr(sizeof(Header));
  if (XXH3_64bits(body.data(), body.size()) != header_of(image.bytes_).body_checksum) {
    image.throw_damaged(kBadChecksum);
  }
  return image;
}

Image::Image(std::string name, std::shared_ptr<const void> owner, std::string_view bytes)
    : name_(std::move(name)), owner_(std::move(owner)), bytes_(bytes) {
  if (!bytes.starts_with(image_format::kMagic)) throw_foreign(name_);
  if (bytes.size() < sizeof(Header)) throw_damaged("it is cut off inside its header");
  const Header& header = header_of(bytes);
  if (header.byte_order != image_format::kByteOrder) {
    throw_damaged("it was made for another byte order");
  }
  if (header.version != image_format::kVersion) {
    throw_damaged(fmt::format("it has format {}, and this release reads format {}", header.version,
                              image_format::kVersion));
  }
  if (header.header_checksum != image_format::checksum_of(header)) throw_damaged(kBadChecksum);
  if (header.size != bytes.size()) {
    throw_damaged(fmt::format("it is {}: {} bytes instead of {}",
                              bytes.size() < header.size ? "cut off" : "too long", bytes.size(),
                              header.size));
  }
  const auto lies_inside = [&](const Section& section) {
    return section.name.back() == '\0' && section.offset % image_format::kAlignment == 0 &&
           section.offset <= bytes.size() && section.size <= bytes.size() - section.offset;
  };
  if (header.section_count > (bytes.size() - sizeof(Header)) / sizeof(Section) ||
      !std::ranges::all_of(directory_of(bytes), lies_inside)) {
    throw_damaged("its directory is damaged");
  }
}

std::uint64_t Image::fingerprint() const { return header_of(bytes_).fingerprint; }

bool Image::has(std::string_view name) const { return find_section(bytes_, name) != nullptr; }

std::vector<std::string_view> Image::section_names() const {
  std::vector<std::string_view> names;
  for (const Section& entry : directory_of(bytes_)) names.emplace_back(entry.name.data());
  return names;
}

std::string_view Image::section(std::string_view name, std::size_t record_size) const {
  const Section* const found = find_section(bytes_, name);
  if (found == nullptr) throw_damaged(fmt::format("it has no section {}", name));
  if (found->size % record_size != 0) {
    throw_damaged(fmt::format("its section {} has the wrong size", name));
  }
  return bytes_.substr(found->offset, found->size);
}

void Image::throw_damaged(std::string_view cause) const {
  throw Error(Fault::kModel,
              fmt::format("cannot use {}: {}; compile it again from its lexicon", name_, cause));
}

}  // namespace langdu
