#pragma once

#include <string>
#include <string_view>

namespace langdu {

/// A file that is written under a temporary name beside its destination and renamed when whole, so
/// that a failure or a kill leaves what was there before, and whoever has that open keeps it.
class AtomicFile {
 public:
  explicit AtomicFile(std::string path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  /// For a library that writes the file by name.
  const std::string& temporary_path() const { return temporary_path_; }

  void append(std::string_view bytes);
  void commit();

 private:
  std::string path_;
  std::string temporary_path_;  // Empty once committed.
  int descriptor_ = -1;
};

/// Replaces a regular file atomically. A device or a pipe is written to in place.
void write_file(const std::string& path, std::string_view bytes);

}  // namespace langdu
