#include "tests/support/temporary_folder.h"

#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "core/error.h"

namespace langdu::test {

TemporaryFolder::TemporaryFolder()
    : path_(std::filesystem::temp_directory_path() / "langdu-test-XXXXXX") {
  if (::mkdtemp(path_.data()) == nullptr) throw_file_error("create", path_);
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string TemporaryFolder::write(std::string_view name, std::string_view bytes) const {
  std::string file = *this / name;
  if (!(std::ofstream(file, std::ios::binary) << bytes)) throw_file_error("write", file);
  return file;
}

}  // namespace langdu::test
