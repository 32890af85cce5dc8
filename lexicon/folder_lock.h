#pragma once

#include <string>

namespace langdu::lexicon {

/// Keeps a lexicon from being replaced between its opening and its first lock. SQLite finds a
/// journal by name, so a connection to the old file would take the new file's for its own. Where
/// the folder cannot be locked within a second, we go on without.
class FolderLock {
 public:
  enum class Purpose : bool { kOpening, kReplacing };

  FolderLock(const std::string& file, Purpose purpose);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  int descriptor_ = -1;
};

}  // namespace langdu::lexicon
