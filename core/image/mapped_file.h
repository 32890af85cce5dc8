#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace langdu {

/// A file mapped read-only. Safe to share between threads.
class MappedFile {
 public:
  /// What is not a regular file has no bytes.
  explicit MappedFile(const std::string& path);
  MappedFile(const MappedFile&) = delete;
  MappedFile& operator=(const MappedFile&) = delete;
  ~MappedFile();

  std::string_view bytes() const { return {static_cast<const char*>(address_), size_}; }

  /// Visits copies of the bytes, a block at a time. For one pass over all of them that is much
  /// faster than the mapping, and leaves no page resident.
  void read_from(std::size_t offset, const std::function<void(std::string_view)>& visit) const;

  /// False if the file has another size now, or has been written to and `has_same_bytes` says no.
  /// A yes is trusted for a millisecond, so most calls only read the clock.
  bool is_intact(const std::function<bool()>& has_same_bytes) const;

 private:
  struct Descriptor {
    explicit Descriptor(const std::string& path);
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor();

    int number;
  };

  std::string path_;
  Descriptor descriptor_;
  void* address_ = nullptr;
  std::size_t size_ = 0;
  std::uint64_t inode_ = 0;
  // Both in nanoseconds.
  mutable std::atomic<std::int64_t> written_at_ = 0;
  mutable std::atomic<std::int64_t> trusted_until_ = 0;
};

}  // namespace langdu
