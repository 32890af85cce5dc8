#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

struct sqlite3;
struct sqlite3_stmt;

namespace langdu::lexicon {

/// A connection to a lexicon, for one thread. All that it does is one transaction, which
/// `commit` ends; without that, nothing is changed. Errors name the file.
class Database {
 public:
  enum class Access : std::uint8_t { kRead, kEdit, kCreate };

  /// Refuses a file that is not a lexicon of a known version. Waits some seconds for another
  /// writer. kCreate makes an empty lexicon in memory, which only messages call `path`.
  Database(const std::string& path, Access access);

  const std::string& path() const { return path_; }

  void execute(const std::string& sql);
  void commit() { execute("COMMIT"); }

  /// Commits a lexicon that kCreate made, and returns it as the bytes of a compact file.
  std::string commit_to_bytes();

  /// A hash of the bytes of the file and of its write-ahead log.
  std::uint64_t hash() const;

  /// Throws Fault::kModel, for a row that the schema would not have let in.
  [[noreturn]] void throw_damaged(std::string_view cause) const;

 private:
  friend class Statement;

  void connect(const std::string& name);
  bool try_to_begin(Access access);
  void check_format();
  [[noreturn]] void fail() const;

  std::string path_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
};

/// A prepared statement. Its database must outlive it.
class Statement {
 public:
  Statement(const Database& database, std::string_view sql);

  /// Starts it afresh with these parameters. Empty text is bound as NULL.
  template <class... Values>
  Statement& with(const Values&... values) {
    reset();
    int index = 0;
    (bind(++index, values), ...);
    return *this;
  }

  /// The same, with the columns of another statement's present row.
  Statement& with_row(const Statement& other);

  /// Runs it up to its next row, and tells whether there is one.
  bool step();

  int columns() const;
  std::string_view name(int column) const;

  /// Columns count from 0. Text lasts until the next step, and NULL is empty or zero.
  std::string_view text(int column) const;
  std::int64_t integer(int column) const;
  double real(int column) const;

 private:
  void reset();
  void bind(int index, std::string_view value);
  void bind(int index, std::int64_t value);
  void bind(int index, double value);

  const Database* database_;
  std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement_;
};

}  // namespace langdu::lexicon
