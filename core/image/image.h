#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace langdu {

/// A record that means the same after a copy of its bytes. Give it no padding: padding would make
/// two compilations of the same sources differ.
template <class T>
concept Flat = std::is_trivially_copyable_v<T> && std::is_standard_layout_v<T>;

/// Named flat arrays in one read-only block of memory, normally a mapped file. Copies share the
/// block, and the arrays last as long as any copy does. Safe to share between threads.
class Image {
 public:
  /// Maps a file. Throws Fault::kModel if it is foreign, cut off, damaged or of another version.
  /// `remedy` tells the user how to get a sound one, and ends every such message, now or later.
  static Image open(const std::string& path, std::string_view remedy = {});
  static Image from_bytes(std::string_view bytes);

  /// Identifies the sources that the image was compiled from.
  std::uint64_t fingerprint() const;
  std::size_t size() const { return bytes_.size(); }

  bool has(std::string_view name) const;
  std::vector<std::string_view> section_names() const;

  std::string_view text(std::string_view name) const { return section(name, 1); }

  template <Flat T>
  std::span<const T> array(std::string_view name) const {
    const std::string_view bytes = section(name, sizeof(T));
    return {reinterpret_cast<const T*>(bytes.data()), bytes.size() / sizeof(T)};
  }

  template <Flat T>
  const T& value(std::string_view name) const {
    const std::span<const T> values = array<T>(name);
    if (values.size() != 1) refuse("a section has the wrong size");
    return values.front();
  }

  /// Throws Fault::kModel if the file has been cut or written over in place since it was opened, as
  /// the arrays are then unsafe to read. Cheap enough to call before each use. A file that was
  /// renamed over or deleted is no concern: the mapping keeps the old one.
  void check_unchanged() const;

  /// Throws Fault::kModel with the file's name, the cause and the remedy.
  [[noreturn]] void refuse(std::string_view cause) const;

 private:
  struct Source;

  explicit Image(std::shared_ptr<const Source> source);
  std::string_view section(std::string_view name, std::size_t record_size) const;

  std::shared_ptr<const Source> source_;
  std::string_view bytes_;
};

/// Collects the sections of an image. The same sections give the same bytes, in any order.
class ImageWriter {
 public:
  void add_text(std::string_view name, std::string_view bytes);

  template <Flat T>
  void add(std::string_view name, std::span<const T> values) {
    add_text(name, {reinterpret_cast<const char*>(values.data()), values.size_bytes()});
  }

  template <Flat T>
  void add(std::string_view name, const std::vector<T>& values) {
    add(name, std::span<const T>(values));
  }

  template <Flat T>
  void add_value(std::string_view name, const T& value) {
    add(name, std::span<const T>(&value, 1));
  }

  std::string bytes(std::uint64_t fingerprint = 0) const;

  /// The sections so far, in memory.
  Image image() const { return Image::from_bytes(bytes()); }

 private:
  std::map<std::string, std::string, std::less<>> sections_;
};

}  // namespace langdu
