#include "models/user/user_entries.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <span>

#include "core/text/ascii.h"
#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/table.h"
#include "core/text/utf8.h"
#include "lexicon/database.h"
#include "lexicon/store.h"
#include "lexicon/word_list.h"

namespace langdu {
namespace {

// The first columns of a word list, and of the view `claims`.
enum UserColumn { kWord, kReading, kTag, kCount, kRegion, kKind, kUserColumns };
using UserFields = std::array<std::string_view, kUserColumns>;

bool is_count(std::string_view field) {
  return !field.empty() && std::all_of(field.begin(), field.end(), is_ascii_digit);
}

void require_one_of(std::string_view field, std::initializer_list<std::string_view> choices,
                    std::string_view what) {
  if (field.empty() || std::find(choices.begin(), choices.end(), field) != choices.end()) return;
  throw Error(Fault::kInput, fmt::format("'{}' is not {}", field, what));
}

class EntryList {
 public:
  explicit EntryList(lexicon::Region region) : region_(region) {}

  void add(const UserFields& fields, const Place& place) {
    try {
      add_checked(fields);
    } catch (const Error& error) {
      throw Error(place, error.what());
    }
  }

  std::vector<UserEntry> take() { return std::move(entries_); }

 private:
  void add_checked(const UserFields& fields) {
    require_one_of(fields[kRegion], {"cn", "tw"}, "a region (cn, tw)");
    require_one_of(fields[kKind], {"common", "proper", "family", "removed"},
                   "a kind (common, proper, family, removed)");
    UserEntry entry{to_utf32(fields[kWord])};
    lexicon::check_entry_size(entry.text);
    entry.pronunciation = parse_pronunciation(entry.text, fields[kReading]);
    lexicon::check_entry_size(to_utf32(entry.pronunciation.alias));
    entry.tag = parse_tag(fields[kTag]);  // People invent tags of their own for jieba.
    entry.is_proper = fields[kKind] == "proper" || entry.tag == Tag::nr || entry.tag == Tag::nrt ||
                      entry.tag == Tag::ns || entry.tag == Tag::nt || entry.tag == Tag::nz;
    entry.is_regional = fields[kRegion] == "tw";
    const bool is_denied =
        fields[kKind] == "removed" || (fields[kCount] == "0" && fields[kReading].empty());
    if (is_denied || (entry.is_regional && region_ != lexicon::Region::kTaiwan)) return;
    entries_.push_back(std::move(entry));
  }

  lexicon::Region region_;
  std::vector<UserEntry> entries_;
};

// Whether the last of a row's words is a tag. People invent their own: lang, ORG, B-LOC, 术语.
bool ends_with_tag(std::span<const std::string_view> words) {
  if (words.size() < 2) return false;
  const std::string_view last = words.back();
  const std::string_view before = words[words.size() - 2];
  const bool is_label = std::ranges::all_of(
      last, [](char byte) { return is_ascii_letter(byte) || byte == '-' || byte == '_'; });
  if (parse_tag(last)) return true;
  if (!is_count(before)) return is_label && has_ideograph(before) && !Pinyin::parse(last);
  if (has_ideograph(words[0])) return is_label || (words.size() == 3 && has_ideograph(last));
  // But "iPhone 15 Pro" is one word.
  return is_label && (std::ranges::none_of(last, is_ascii_upper) ||
                      (last.size() > 1 && std::ranges::none_of(last, is_ascii_lower)));
}

// jieba's "word count tag", in which the last two are optional and the word may have spaces. We
// take a reading in the place of either, too.
UserFields spaced_fields(std::vector<std::string_view> words) {
  std::erase(words, "");
  const auto joined = [&](std::size_t begin, std::size_t end) {
    if (begin == end) return std::string_view();
    return std::string_view(words[begin].data(), words[end - 1].data() + words[end - 1].size());
  };
  UserFields fields;
  std::size_t end = words.size();
  if (ends_with_tag(words)) fields[kTag] = words[--end];
  if (end > 1 && is_count(words[end - 1])) fields[kCount] = words[--end];
  const bool reads =
      end > 1 && (has_ideograph(words[0]) || (has_ideograph(words[1]) && fields[kCount].empty()));
  fields[kWord] = reads ? words[0] : joined(0, end);
  if (reads) fields[kReading] = joined(1, end);
  return fields;
}

// Whether the text is pinyin with tones for each hanzi of the word, and so no word itself.
bool is_reading_of(std::string_view word, std::string_view text) {
  if (has_ideograph(text) || !has_ideograph(word)) return false;
  try {
    const std::u32string hanzi = to_utf32(word);
    return parse_pronunciation(hanzi, text).syllables.size() == hanzi.size() &&
           !std::all_of(text.begin(), text.end(), is_ascii_letter) && !is_ascii_upper(text[0]);
  } catch (const Error&) {
    return false;
  }
}

UserFields column_fields(const Row& row, bool has_header) {
  UserFields fields;
  std::copy_n(row.fields.begin(), fields.size(), fields.begin());
  if (!has_header && is_reading_of(fields[kReading], fields[kWord])) {
    std::swap(fields[kWord], fields[kReading]);
  }
  // jieba's columns, saved from a spreadsheet.
  if (!has_header && is_count(fields[kReading]))
    return {fields[kWord], "", fields[kTag], fields[kReading]};
  if (!has_header && fields[kTag].empty() && fields[kReading].size() <= 4 &&
      parse_tag(fields[kReading]) && to_utf32(fields[kWord]).size() > 1) {
    std::swap(fields[kReading], fields[kTag]);
  }
  return fields;
}

bool is_filled(std::string_view field) { return !field.empty(); }

// A row of a file that is mostly spaced. Its tabs matter only where spaces could not show the end
// of the word, as in SQL, tab, S IY1 K W AH0 L.
UserFields fields_among_spaced(const Row& row) {
  const UserFields fields = spaced_fields(row.fields);
  if (is_filled(fields[kCount]) || fields[kWord].find('\t') == std::string_view::npos)
    return fields;
  const std::string_view last = *std::find_if(row.fields.rbegin(), row.fields.rend(), is_filled);
  Row tabbed{split({row.fields[0].data(), last.data() + last.size()}, '\t'), row.place};
  for (std::string_view& field : tabbed.fields) field = trim(field);
  tabbed.fields.resize(kUserColumns);
  return column_fields(tabbed, false);
}

// A row of a file that mostly has columns. Files that were joined may have spaced rows too.
UserFields fields_among_columns(const Row& row) {
  if (std::ranges::count_if(row.fields, is_filled) == 1) {
    // Here spaces may be the word's own, as in 卡拉 OK, so it takes more to end the word.
    const UserFields fields = spaced_fields(split_at_spaces(row.fields[kWord]));
    if (is_filled(fields[kCount]) || parse_tag(fields[kTag]) ||
        (is_filled(fields[kReading]) && is_reading_of(fields[kWord], fields[kReading]))) {
      return fields;
    }
  }
  return column_fields(row, false);
}

TextFile read_user_file(const std::string& path, const std::string& encoding) {
  try {
    return read_text_file(path);
  } catch (const Error& error) {
    if (encoding.empty() || error.fault() != Fault::kInput) throw;
  }
  return read_text_file(path, {encoding});
}

void read_user_table(TextFile file, EntryList& list) {
  TableLayout layout = lexicon::word_list_layout();
  layout.spaces_may_separate = true;
  const Table table(std::move(file), layout);
  for (const Row& row : table.rows()) {
    list.add(table.has_header()         ? column_fields(row, true)
             : table.separator() == ' ' ? fields_among_spaced(row)
                                        : fields_among_columns(row),
             row.place);
  }
}

// Of a lexicon that holds the public sources too, only what its owner added.
void read_user_database(const std::string& path, EntryList& list) {
  const lexicon::Database database(path, lexicon::Database::Access::kRead);
  lexicon::Statement rows(database,
                          "SELECT word, reading, tag, count, region, kind FROM claims "
                          "WHERE source IN (SELECT name FROM sources WHERE standing = 'edited') "
                          "ORDER BY weight DESC");
  while (rows.step()) {
    UserFields fields;
    for (int column = 0; column < kUserColumns; ++column) fields.at(column) = rows.text(column);
    list.add(fields, {path});
  }
}

}  // namespace

std::vector<UserEntry> read_user_entries(const std::string& path, lexicon::Region region,
                                         const std::string& encoding) {
  EntryList list(region);
  if (lexicon::is_lexicon(path)) {
    read_user_database(path, list);
  } else {
    read_user_table(read_user_file(path, encoding), list);
  }
  return list.take();
}

}  // namespace langdu
