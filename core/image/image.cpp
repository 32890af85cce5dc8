#include "core/image/image.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

#include "core/error.h"
#include "core/image/image_format.h"
#include "core/image/mapped_file.h"

// Picks the processor's widest vectors. It is null where libxxhash was built without it.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" [[gnu::weak]] XXH_errorcode XXH3_64bits_update_dispatch(XXH3_state_t* state,
                                                                   const void* input,
                                                                   std::size_t size);

namespace langdu {
namespace {

using image_format::Header;
using image_format::Section;

constexpr std::string_view kBadChecksum = "its checksum does not match";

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

std::uint64_t checksum_of_body(std::string_view bytes, const MappedFile* file) {
  if (file == nullptr) {
    return XXH3_64bits(bytes.data() + sizeof(Header), bytes.size() - sizeof(Header));
  }
  const std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state(XXH3_createState(),
                                                                       XXH3_freeState);
  if (!state) throw std::bad_alloc();
  XXH3_64bits_reset(state.get());
  const auto update =
      XXH3_64bits_update_dispatch != nullptr ? XXH3_64bits_update_dispatch : XXH3_64bits_update;
  file->read_from(sizeof(Header),
                  [&](std::string_view block) { update(state.get(), block.data(), block.size()); });
  return XXH3_64bits_digest(state.get());
}

[[noreturn]] void throw_unusable(const std::string& cause, std::string_view remedy) {
  throw Error(Fault::kModel, remedy.empty() ? cause : fmt::format("{}; {}", cause, remedy));
}

}  // namespace

struct Image::Source {
  std::string name;
  std::string remedy;
  std::unique_ptr<MappedFile> file;
  std::vector<std::uint64_t> copy;  // Holds the bytes if no file does.
  std::string_view bytes;
  Header header{};  // As it was at first.
};

Image Image::open(const std::string& path, std::string_view remedy) {
  auto source = std::make_shared<Source>();
  source->name = path;
  source->remedy = remedy;
  source->file = std::make_unique<MappedFile>(path);
  source->bytes = source->file->bytes();
  source->bytes.copy(reinterpret_cast<char*>(&source->header), sizeof(Header));
  return Image(std::move(source));
}

Image Image::from_bytes(std::string_view bytes) {
  auto source = std::make_shared<Source>();
  source->name = "the image in memory";
  source->copy.resize(bytes.size() / 8 + 1);
  char* const copy = reinterpret_cast<char*>(source->copy.data());
  source->bytes = {copy, bytes.copy(copy, bytes.size())};
  return Image(std::move(source));
}

Image::Image(std::shared_ptr<const Source> source)
    : source_(std::move(source)), bytes_(source_->bytes) {
  const std::string_view bytes = bytes_;
  if (!bytes.starts_with(image_format::kMagic)) {
    throw_unusable(fmt::format("{} is not a langdu image", source_->name), source_->remedy);
  }
  if (bytes.size() < sizeof(Header)) refuse("it is cut off inside its header");
  const Header& header = header_of(bytes);
  if (header.byte_order != image_format::kByteOrder) {
    refuse("it was made for another byte order");
  }
  if (header.version != image_format::kVersion) {
    refuse(fmt::format("it has format {}, and this release reads format {}", header.version,
                       image_format::kVersion));
  }
  if (header.header_checksum != image_format::checksum_of(header)) refuse(kBadChecksum);
  if (header.size != bytes.size()) {
    refuse(fmt::format("it is {}: {} bytes instead of {}",
                       bytes.size() < header.size ? "cut off" : "too long", bytes.size(),
                       header.size));
  }
  const auto lies_inside = [&](const Section& section) {
    return section.name.back() == '\0' && section.offset % image_format::kAlignment == 0 &&
           section.offset <= bytes.size() && section.size <= bytes.size() - section.offset;
  };
  const auto name_of = [](const Section& section) { return std::string_view(section.name.data()); };
  if (header.section_count > (bytes.size() - sizeof(Header)) / sizeof(Section) ||
      !std::ranges::all_of(directory_of(bytes), lies_inside) ||
      !std::ranges::is_sorted(directory_of(bytes), {}, name_of)) {
    refuse("its directory is damaged");
  }
  if (checksum_of_body(bytes, source_->file.get()) != header.body_checksum) refuse(kBadChecksum);
}

void Image::check_unchanged() const {
  const MappedFile* const file = source_->file.get();
  if (file == nullptr) return;
  const auto has_same_bytes = [&] {
    return std::memcmp(bytes_.data(), &source_->header, sizeof(Header)) == 0 &&
           checksum_of_body(bytes_, file) == source_->header.body_checksum;
  };
  if (file->is_intact(has_same_bytes)) return;
  throw Error(Fault::kModel,
              fmt::format("{} was overwritten while in use; open it again, and replace a model "
                          "by renaming the new one over it",
                          source_->name));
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
  if (found == nullptr) refuse(fmt::format("it has no section {}", name));
  if (found->size % record_size != 0) {
    refuse(fmt::format("its section {} has the wrong size", name));
  }
  return bytes_.substr(found->offset, found->size);
}

void Image::refuse(std::string_view cause) const {
  throw_unusable(fmt::format("cannot use {}: {}", source_->name, cause), source_->remedy);
}

}  // namespace langdu
