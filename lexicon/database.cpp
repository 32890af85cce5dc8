#include "lexicon/database.h"

#include <fmt/core.h>
#include <sqlite3.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>

#include <algorithm>
#include <vector>

#include "lexicon/data_files.h"
#include "lexicon/folder_lock.h"

namespace langdu::lexicon {
namespace {

// As data/schema.sql sets them.
constexpr std::int64_t kApplicationId = 0x4C444C58;
constexpr std::int64_t kSchemaVersion = 1;

constexpr int kPatienceMilliseconds = 15000;
constexpr int kPauseMilliseconds = 10;

std::int64_t pragma(const Database& database, std::string_view name) {
  Statement query(database, fmt::format("PRAGMA {}", name));
  return query.step() ? query.integer(0) : 0;
}

Error foreign_file(const std::string& path) {
  return {Fault::kModel, fmt::format("{} is not a langdu lexicon", path)};
}

// Goes through SQLite's own handle: closing a second one would drop the process's locks.
bool add_to_hash(sqlite3_file* file, std::uint64_t& hash) {
  if (file == nullptr || file->pMethods == nullptr) return true;
  constexpr sqlite3_int64 kBlockSize = 1 << 16;
  std::vector<char> block(kBlockSize);
  sqlite3_int64 size = 0;
  if (file->pMethods->xFileSize(file, &size) != SQLITE_OK) return false;
  for (sqlite3_int64 at = 0; at < size; at += kBlockSize) {
    const auto length = static_cast<int>(std::min(kBlockSize, size - at));
    if (file->pMethods->xRead(file, block.data(), length, at) != SQLITE_OK) return false;
    hash = XXH3_64bits_withSeed(block.data(), static_cast<std::size_t>(length), hash);
  }
  return true;
}

}  // namespace

Database::Database(const std::string& path, Access access)
    : path_(path), connection_(nullptr, sqlite3_close_v2) {
  if (access == Access::kCreate) {
    connect(":memory:");
    execute(
        "PRAGMA journal_mode = OFF; PRAGMA temp_store = MEMORY;"
        "PRAGMA ignore_check_constraints = ON; BEGIN");
    execute(std::string(contents_of(lexicon_files(), "schema.sql")));
    return;
  }
  // Each attempt opens the file anew, since the writer in the way may be about to replace it.
  for (int waited = 0; !try_to_begin(access); waited += sqlite3_sleep(kPauseMilliseconds)) {
    if (waited >= kPatienceMilliseconds) fail();
  }
  sqlite3_busy_timeout(connection_.get(), kPatienceMilliseconds);
  execute("PRAGMA cache_size = -32000");
  check_format();
}

void Database::connect(const std::string& name) {
  sqlite3* connection = nullptr;
  const int status = sqlite3_open_v2(name.c_str(), &connection,
                                     SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, nullptr);
  connection_.reset(connection);
  if (status != SQLITE_OK) fail();
}

bool Database::try_to_begin(Access access) {
  if (::access(path_.c_str(), access == Access::kRead ? R_OK : R_OK | W_OK) != 0) {
    throw_file_error(access == Access::kRead ? "read" : "edit", path_);
  }
  const FolderLock lock(path_, FolderLock::Purpose::kOpening);
  // Even a reader asks to write, so that it can roll back the journal of a killed editor. SQLite
  // falls back to reading. The prefix keeps it from taking a name for a URI or for ":memory:".
  connect(path_.starts_with('/') ? path_ : "./" + path_);
  const char* const sql =
      access == Access::kEdit ? "BEGIN IMMEDIATE" : "BEGIN; PRAGMA user_version";
  const int status = sqlite3_exec(connection_.get(), sql, nullptr, nullptr, nullptr);
  if (status != SQLITE_OK && status != SQLITE_BUSY) fail();
  return status == SQLITE_OK;
}

void Database::check_format() {
  if (pragma(*this, "application_id") != kApplicationId) throw foreign_file(path_);
  const std::int64_t version = pragma(*this, "user_version");
  if (version > kSchemaVersion) {
    throw Error(Fault::kModel,
                fmt::format("{} is a lexicon of version {}, and this langdu reads up to version "
                            "{}: use a newer langdu",
                            path_, version, kSchemaVersion));
  }
  // SQLite would read the missing end of the last page as zeros.
  struct stat status {};
  if (::stat(path_.c_str(), &status) == 0 && status.st_size % pragma(*this, "page_size") != 0) {
    throw_damaged("it is cut off");
  }
}

void Database::execute(const std::string& sql) {
  if (sqlite3_exec(connection_.get(), sql.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) fail();
}

std::string Database::commit_to_bytes() {
  execute("COMMIT; VACUUM");
  sqlite3_int64 size = 0;
  const std::unique_ptr<unsigned char, void (*)(void*)> bytes(
      sqlite3_serialize(connection_.get(), "main", &size, 0), sqlite3_free);
  if (!bytes) throw std::bad_alloc();
  return {reinterpret_cast<const char*>(bytes.get()), static_cast<std::size_t>(size)};
}

std::uint64_t Database::hash() const {
  std::uint64_t hash = 0;
  for (const int which : {SQLITE_FCNTL_FILE_POINTER, SQLITE_FCNTL_JOURNAL_POINTER}) {
    sqlite3_file* file = nullptr;
    sqlite3_file_control(connection_.get(), "main", which, static_cast<void*>(&file));
    if (!add_to_hash(file, hash)) throw_file_error("read", path_);
  }
  return hash;
}

void Database::throw_damaged(std::string_view cause) const {
  throw Error(Fault::kModel, fmt::format("the lexicon {} is damaged: {}", path_, cause));
}

void Database::fail() const {
  const std::string_view cause = sqlite3_errmsg(connection_.get());
  switch (sqlite3_errcode(connection_.get())) {
    case SQLITE_NOMEM: throw std::bad_alloc();
    case SQLITE_NOTADB: throw foreign_file(path_);
    case SQLITE_CORRUPT:
    case SQLITE_ERROR: throw_damaged(cause);
    case SQLITE_BUSY:
      throw Error(Fault::kFile, fmt::format("{} is locked by another program", path_));
    default: throw Error(Fault::kFile, fmt::format("{}: {}", path_, cause));
  }
}

Statement::Statement(const Database& database, std::string_view sql)
    : database_(&database), statement_(nullptr, sqlite3_finalize) {
  sqlite3_stmt* statement = nullptr;
  const int status = sqlite3_prepare_v2(database.connection_.get(), sql.data(),
                                        static_cast<int>(sql.size()), &statement, nullptr);
  statement_.reset(statement);
  if (status != SQLITE_OK) database.fail();
}

Statement& Statement::with_row(const Statement& other) {
  reset();
  for (int column = 0; column < other.columns(); ++column) {
    const sqlite3_value* value = sqlite3_column_value(other.statement_.get(), column);
    if (sqlite3_bind_value(statement_.get(), column + 1, value) != SQLITE_OK) database_->fail();
  }
  return *this;
}

int Statement::columns() const { return sqlite3_column_count(statement_.get()); }

std::string_view Statement::name(int column) const {
  const char* const name = sqlite3_column_name(statement_.get(), column);
  if (name == nullptr) throw std::bad_alloc();
  return name;
}

bool Statement::step() {
  const int status = sqlite3_step(statement_.get());
  if (status != SQLITE_ROW && status != SQLITE_DONE) database_->fail();
  return status == SQLITE_ROW;
}

std::string_view Statement::text(int column) const {
  const unsigned char* bytes = sqlite3_column_text(statement_.get(), column);
  if (bytes == nullptr) {
    if (sqlite3_errcode(database_->connection_.get()) == SQLITE_NOMEM) throw std::bad_alloc();
    return {};
  }
  const auto size = static_cast<std::size_t>(sqlite3_column_bytes(statement_.get(), column));
  return {reinterpret_cast<const char*>(bytes), size};
}

std::int64_t Statement::integer(int column) const {
  return sqlite3_column_int64(statement_.get(), column);
}

double Statement::real(int column) const { return sqlite3_column_double(statement_.get(), column); }

void Statement::reset() { sqlite3_reset(statement_.get()); }

void Statement::bind(int index, std::string_view value) {
  const char* bytes = value.empty() ? nullptr : value.data();
  // NOLINTNEXTLINE(performance-no-int-to-ptr): SQLITE_TRANSIENT is such a cast.
  const sqlite3_destructor_type copy = SQLITE_TRANSIENT;
  if (sqlite3_bind_text64(statement_.get(), index, bytes, value.size(), copy, SQLITE_UTF8) !=
      SQLITE_OK) {
    database_->fail();
  }
}

void Statement::bind(int index, std::int64_t value) {
  if (sqlite3_bind_int64(statement_.get(), index, value) != SQLITE_OK) database_->fail();
}

void Statement::bind(int index, double value) {
  if (sqlite3_bind_double(statement_.get(), index, value) != SQLITE_OK) database_->fail();
}

}  // namespace langdu::lexicon
