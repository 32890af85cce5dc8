#include "core/image/atomic_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>

#include "core/error.h"

namespace langdu {
namespace {

constexpr mode_t kEveryoneUnlessMasked = 0666;

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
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

}  // namespace

AtomicFile::AtomicFile(std::string path) : path_(behind_links(std::move(path))) {
  if (is_special_file(path_)) {
    throw Error(Fault::kFile, fmt::format("cannot replace {}: it is not a regular file", path_));
  }
  for (int attempt = 0; descriptor_ < 0; ++attempt) {
    temporary_path_ = fmt::format("{}.{}-{}.tmp", path_, ::getpid(), attempt);
    descriptor_ = ::open(temporary_path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                         kEveryoneUnlessMasked);
    if (descriptor_ < 0 && errno != EEXIST) throw_file_error("write", path_);
  }
}

AtomicFile::~AtomicFile() {
  ::close(descriptor_);
  if (!temporary_path_.empty()) ::unlink(temporary_path_.c_str());
}

void AtomicFile::append(std::string_view bytes) {
  if (!write_all(descriptor_, bytes)) throw_file_error("write", path_);
}

void AtomicFile::commit() {
  if (::fsync(descriptor_) != 0) throw_file_error("write", path_);
  if (std::rename(temporary_path_.c_str(), path_.c_str()) != 0) throw_file_error("replace", path_);
  temporary_path_.clear();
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
