#pragma once

#include <string>
#include <string_view>

namespace langdu {

/// A file that gets its name only when it is whole, so that a failure or a kill leaves what was
/// there before, and whoever has that open keeps it. Where the file system allows, it has no name
/// at all until then, and a kill leaves no litter either.
class AtomicFile {
 public:
  explicit AtomicFile(std::string path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  void append(std::string_view bytes);

  /// Takes the place and the permissions of any file that is there.
  void commit();
  /// Does nothing and returns false if the name is taken.
  bool commit_if_absent();

 private:
  void flush() const;
  bool link_as(const std::string& name) const;

  std::string path_;
  std::string temporary_path_;  // Empty while it has no name, and once it has its own.
  int descriptor_ = -1;
};

/// Replaces a regular file atomically. A device or a pipe is written to in place.
void write_file(const std::string& path, std::string_view bytes);

}  // namespace langdu
