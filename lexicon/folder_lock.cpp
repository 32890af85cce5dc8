#include "lexicon/folder_lock.h"

#include <fcntl.h>
#include <libgen.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>

namespace langdu::lexicon {

FolderLock::FolderLock(const std::string& file, Purpose purpose) {
  std::array<char, PATH_MAX> path;
  if (::realpath(file.c_str(), path.data()) == nullptr) return;
  descriptor_ = ::open(::dirname(path.data()), O_RDONLY | O_CLOEXEC);
  constexpr int kAttempts = 200;
  constexpr useconds_t kPause = 5000;
  const int operation = (purpose == Purpose::kOpening ? LOCK_SH : LOCK_EX) | LOCK_NB;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    if (::flock(descriptor_, operation) == 0 || errno != EWOULDBLOCK) return;
    ::usleep(kPause);
  }
}

FolderLock::~FolderLock() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

}  // namespace langdu::lexicon
