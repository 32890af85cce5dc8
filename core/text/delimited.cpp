#include "core/text/delimited.h"

#include <algorithm>
#include <map>
#include <optional>
#include <tuple>

#include "core/text/fields.h"

namespace langdu {
namespace {

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::size_t kLinesToJudge = 200;

bool is_comment(std::string_view line) { return line == "#" || line.starts_with("# "); }

std::size_t count_outside_quotes(std::string_view line, char separator) {
  const bool quoting = separator != '\t' && std::count(line.begin(), line.end(), '"') % 2 == 0;
  std::size_t count = 0;
  bool quoted = false;
  for (const char byte : line) {
    if (byte == '"' && quoting) quoted = !quoted;
    if (byte == separator && !quoted) ++count;
  }
  return count;
}

struct SeparatorUse {
  std::size_t lines = 0;  // That have it.
  std::size_t alike = 0;  // That have it the commonest number of times.
};

SeparatorUse use_of(char separator, const std::vector<std::string_view>& lines) {
  SeparatorUse use;
  std::map<std::size_t, std::size_t> lines_by_count;
  for (const std::string_view line : lines) {
    if (const std::size_t count = count_outside_quotes(line, separator)) {
      ++use.lines;
      use.alike = std::max(use.alike, ++lines_by_count[count]);
    }
  }
  return use;
}

class FieldScanner {
 public:
  FieldScanner(const TextFile& file, char separator, std::deque<std::string>& unquoted)
      : rest_(file.text), place_{file.name, 1}, separator_(separator), unquoted_(unquoted) {}

  bool done() const { return rest_.empty(); }

  Row next_row() {
    Row row{{}, place_};
    const std::string_view line = rest_.substr(0, rest_.find('\n'));
    if (is_comment(line) || (place_.line == 1 && is_separator_hint(line))) {
      rest_.remove_prefix(line.size());
    } else if (separator_ == ' ') {
      row.fields = split_at_spaces(line);
      rest_.remove_prefix(line.size());
    } else {
      do {
        row.fields.push_back(trim(next_field()));
      } while (skip(separator_));
    }
    skip('\n');
    ++place_.line;
    return row;
  }

 private:
  bool skip(char byte) {
    const bool found = rest_.starts_with(byte);
    if (found) rest_.remove_prefix(1);
    return found;
  }

  std::size_t field_end(std::size_t from) const {
    while (from < rest_.size() && rest_[from] != separator_ && rest_[from] != '\n') ++from;
    return from;
  }

  std::string_view next_field() {
    const std::string_view plain = rest_.substr(0, field_end(0));
    if (trim(plain).starts_with('"')) {
      if (const std::optional<std::string_view> quoted = next_quoted(plain)) return *quoted;
      if (separator_ != '\t') {
        throw Error(place_, "a field opens with a quote but does not end with one");
      }
    }
    rest_.remove_prefix(plain.size());
    return plain;
  }

  std::optional<std::string_view> next_quoted(std::string_view plain) {
    const std::string_view scope = separator_ == '\t' ? plain : rest_;
    const std::size_t open = scope.find('"');
    std::size_t close = scope.find('"', open + 1);
    while (close != kNone && scope.substr(close).starts_with("\"\"")) {
      close = scope.find('"', close + 2);
    }
    if (close == kNone) return std::nullopt;
    const std::size_t end = field_end(close);
    if (trim(rest_.substr(close, end - close)) != "\"") return std::nullopt;
    const std::string_view inner = rest_.substr(open + 1, close - open - 1);
    place_.line += static_cast<std::size_t>(std::count(inner.begin(), inner.end(), '\n'));
    rest_.remove_prefix(end);
    return inner.find('"') == kNone ? inner : undouble_quotes(inner);
  }

  std::string_view undouble_quotes(std::string_view inner) {
    std::string& text = unquoted_.emplace_back();
    for (std::size_t i = 0; i < inner.size(); i += inner[i] == '"' ? 2 : 1) text += inner[i];
    return text;
  }

  std::string_view rest_;
  Place place_;
  char separator_;
  std::deque<std::string>& unquoted_;
};

}  // namespace

char detect_separator(const TextFile& file, bool spaces_may_separate) {
  std::vector<std::string_view> lines;
  for (const std::string_view line : split(file.text, '\n')) {
    if (lines.empty() && is_separator_hint(line)) return line.back();
    // A line of one field says nothing, and a long run of them must not hide the others.
    if (is_comment(line) || trim(line).find_first_of("\t,; ") == kNone) continue;
    lines.push_back(trim(line));
    if (lines.size() == kLinesToJudge) break;
  }
  char best = '\t';
  SeparatorUse best_use = use_of(best, lines);
  // Text is full of commas but has no tabs, so tabs need only be in half as many lines.
  best_use.lines *= 2;
  for (const char separator : {';', ','}) {
    const SeparatorUse use = use_of(separator, lines);
    if (std::tie(use.lines, use.alike) > std::tie(best_use.lines, best_use.alike)) {
      best = separator;
      best_use = use;
    }
  }
  return spaces_may_separate && use_of(' ', lines).lines > 2 * best_use.lines ? ' ' : best;
}

std::vector<Row> split_delimited(const TextFile& file, char separator,
                                 std::deque<std::string>& unquoted) {
  std::vector<Row> rows;
  for (FieldScanner scanner(file, separator, unquoted); !scanner.done();) {
    Row row = scanner.next_row();
    while (!row.fields.empty() && row.fields.back().empty()) row.fields.pop_back();
    if (!row.fields.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace langdu
