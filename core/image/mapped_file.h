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

  /// Takes pages out of this process's resident memory until they are next read.
  void evict(std::size_t offset, std::size_t size) const;

  /// False if the file has another size now, or has been written to and `has_same_bytes` says no.
  /// A yes is trusted for a fifth of a millisecond, so most calls only read the clock.
  bool is_intact(const std::function<bool()>& has_same_bytes) const;

 private:
  struct Descriptor {
    explicit Descriptor(const std::string& path);
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor();

    int number;
  };

  Descriptor descriptor_;
  void* address_ = nullptr;
  std::size_t size_ = 0;
  std::uint64_t inode_ = 0;
  // Both in nanoseconds.
  mutable std::atomic<std::int64_t> written_at_ = 0;
  mutable std::atomic<std::int64_t> trusted_until_ = 0;
};

}  // namespace langdu
