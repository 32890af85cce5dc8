#include "core/image/atomic_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>

#include "core/error.h"

namespace langdu {
namespace {

constexpr mode_t kEveryoneUnlessMasked = 0666;

// Linux caches a file in pieces as large as the writes that made it, and charges a process that
// maps it for a whole piece when that touches one byte.
constexpr std::size_t kLongestWrite = std::size_t{128} << 10U;

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written =
        ::write(descriptor, bytes.data(), std::min(bytes.size(), kLongestWrite));
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
  return true;
}

// Renaming over a symbolic link would replace the link and leave its target stale.
std::string behind_links(std::string path) {
  const std::unique_ptr<char, void (*)(void*)> target(::realpath(path.c_str(), nullptr), std::free);
  return target ? std::string(target.get()) : std::move(path);
}

bool is_special_file(const std::string& path) {
  struct stat status {};
  return ::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode);
}

std::string folder_of(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? "." : path.substr(0, slash + 1);
}

// A file that only /proc can give a name, or -1.
int open_unnamed([[maybe_unused]] const std::string& folder) {
#ifdef O_TMPFILE
  if (::access("/proc/self/fd", X_OK) == 0) {
    return ::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, kEveryoneUnlessMasked);
  }
#endif
  return -1;
}

// The first temporary name beside `path` under which `create` succeeds.
template <class Create>
std::string create_beside(const std::string& path, Create create) {
  for (int attempt = 0;; ++attempt) {
    std::string name = fmt::format("{}.{}-{}.tmp", path, ::getpid(), attempt);
    if (create(name)) return name;
    if (errno != EEXIST) throw_file_error("write", path);
  }
}

}  // namespace

AtomicFile::AtomicFile(std::string path) : path_(behind_links(std::move(path))) {
  if (is_special_file(path_)) {
    throw Error(Fault::kFile, fmt::format("cannot replace {}: it is not a regular file", path_));
  }
  descriptor_ = open_unnamed(folder_of(path_));
  if (descriptor_ >= 0) return;
  temporary_path_ = create_beside(path_, [&](const std::string& name) {
    descriptor_ =
        ::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kEveryoneUnlessMasked);
    return descriptor_ >= 0;
  });
}

AtomicFile::~AtomicFile() {
  ::close(descriptor_);
  if (!temporary_path_.empty()) ::unlink(temporary_path_.c_str());
}

void AtomicFile::append(std::string_view bytes) {
  if (!write_all(descriptor_, bytes)) throw_file_error("write", path_);
}

void AtomicFile::commit() {
  struct stat old {};
  if (::stat(path_.c_str(), &old) == 0) ::fchmod(descriptor_, old.st_mode & ACCESSPERMS);
  flush();
  if (temporary_path_.empty()) {
    temporary_path_ = create_beside(path_, [&](const std::string& name) { return link_as(name); });
  }
  if (std::rename(temporary_path_.c_str(), path_.c_str()) != 0) throw_file_error("replace", path_);
  temporary_path_.clear();
}

bool AtomicFile::commit_if_absent() {
  flush();
  if (link_as(path_)) return true;
  if (errno == EEXIST) return false;
  commit();  // The file system has no links.
  return true;
}

void AtomicFile::flush() const {
  if (::fsync(descriptor_) != 0) throw_file_error("write", path_);
}

bool AtomicFile::link_as(const std::string& name) const {
  const std::string own =
      temporary_path_.empty() ? fmt::format("/proc/self/fd/{}", descriptor_) : temporary_path_;
  return ::linkat(AT_FDCWD, own.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

void write_file(const std::string& path, std::string_view bytes) {
  if (is_special_file(path)) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> device(std::fopen(path.c_str(), "we"),
                                                                 std::fclose);
    if (!device || !write_all(::fileno(device.get()), bytes)) throw_file_error("write", path);
    return;
  }
  AtomicFile file(path);
  file.append(bytes);
  file.commit();
}

}  // namespace langdu
