#include "core/image/mapped_file.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <ctime>

#include "core/error.h"

namespace langdu {
namespace {

std::int64_t nanoseconds_of(const timespec& time) {
  // Unsigned, as a file may claim any date.
  return static_cast<std::int64_t>(static_cast<std::uint64_t>(time.tv_sec) * 1'000'000'000 +
                                   static_cast<std::uint64_t>(time.tv_nsec));
}

}  // namespace

MappedFile::Descriptor::Descriptor(const std::string& path)
    : number(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
  if (number < 0) throw_file_error("open", path);
}

MappedFile::Descriptor::~Descriptor() { ::close(number); }

MappedFile::MappedFile(const std::string& path) : path_(path), descriptor_(path) {
  struct stat status {};
  if (::fstat(descriptor_.number, &status) != 0) throw_file_error("read", path);
  if (!S_ISREG(status.st_mode) || status.st_size == 0) return;
  size_ = static_cast<std::size_t>(status.st_size);
  inode_ = status.st_ino;
  written_at_ = nanoseconds_of(status.st_ctim);
  address_ = ::mmap(nullptr, size_, PROT_READ, MAP_PRIVATE, descriptor_.number, 0);
  if (address_ == MAP_FAILED) throw_file_error("map", path);  // NOLINT(performance-no-int-to-ptr)
}

MappedFile::~MappedFile() {
  if (address_ != nullptr) ::munmap(address_, size_);
}

void MappedFile::read_from(std::size_t offset,
                           const std::function<void(std::string_view)>& visit) const {
  constexpr std::size_t kBlockSize = std::size_t{64} << 10U;
  std::string block(kBlockSize, '\0');
  while (offset < size_) {
    // Blocks end where the page cache's pieces do.
    const ssize_t size = ::pread(descriptor_.number, block.data(), kBlockSize - offset % kBlockSize,
                                 static_cast<off_t>(offset));
    if (size < 0 && errno == EINTR) continue;
    if (size < 0) throw_file_error("read", path_);
    if (size == 0) return;
    visit({block.data(), static_cast<std::size_t>(size)});
    offset += static_cast<std::size_t>(size);
  }
}

bool MappedFile::is_intact(const std::function<bool()>& has_same_bytes) const {
  constexpr std::int64_t kTrustedFor = 1'000'000;
  timespec clock{};
  ::clock_gettime(CLOCK_MONOTONIC, &clock);
  const std::int64_t now = nanoseconds_of(clock);
  if (now < trusted_until_.load(std::memory_order_relaxed)) return true;

  // A host that closes all descriptors, as a daemon does, leaves us unable to tell.
  struct stat status {};
  if (::fstat(descriptor_.number, &status) == 0 && status.st_ino == inode_) {
    if (static_cast<std::size_t>(status.st_size) != size_) return false;
    // Unlike the time of modification, this one cannot be set back.
    const std::int64_t written_at = nanoseconds_of(status.st_ctim);
    if (written_at != written_at_ && !has_same_bytes()) return false;
    written_at_ = written_at;
  }
  trusted_until_.store(now + kTrustedFor, std::memory_order_relaxed);
  return true;
}

}  // namespace langdu
