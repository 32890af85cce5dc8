#include "lexicon/store.h"

#include <sys/stat.h>

#include <array>
#include <cstdio>
#include <memory>

#include "lexicon/snapshot.h"

namespace langdu::lexicon {

bool is_lexicon(const std::string& path) {
  constexpr std::string_view kMagic = "SQLite format 3";
  // A look into a pipe would take bytes from whoever reads it next.
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return false;
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"),
                                                             std::fclose);
  std::array<char, kMagic.size()> start{};
  return file && std::fread(start.data(), start.size(), 1, file.get()) == 1 &&
         std::string_view(start.data(), start.size()) == kMagic;
}

std::uint64_t fingerprint_of(const std::string& path) {
  return Database(path, Database::Access::kRead).hash();
}

Contents read_contents(const std::string& path, const Progress& progress) {
  const Database database(path, Database::Access::kRead);
  return Snapshot(database).contents(progress);
}

}  // namespace langdu::lexicon
