#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/error.h"
#include "core/image/image.h"
#include "lexicon/syllable.h"
#include "models/utterance/units.h"

namespace langdu {

struct Compilation;
void compile_hanzi(const Compilation& compilation);

/// Every hanzi that has a reading: its id, its Simplified form, its readings and its radical.
class HanziTable {
 public:
  struct Ids {
    HanziId own = kNoHanzi;
    HanziId plain = kNoHanzi;
  };

  struct Record {
    char32_t code;
    std::uint32_t first_reading;
    std::uint16_t reading_count;
    std::uint16_t radical;
  };

  static constexpr std::size_t kPageSize = 256;

  explicit HanziTable(const Image& image);

  /// One more than the greatest id.
  std::size_t size() const { return records_.size(); }
  HanziId end() const { return static_cast<HanziId>(size()); }

  Ids find(char32_t code) const {
    const std::size_t page = code / kPageSize;
    return page < pages_.size() ? ids_[pages_[page] * kPageSize + code % kPageSize] : Ids{};
  }

  char32_t code(HanziId hanzi) const { return records_[hanzi].code; }
  std::size_t radical(HanziId hanzi) const { return records_[hanzi].radical; }

  /// The default comes first.
  std::span<const Pinyin> readings(HanziId hanzi) const {
    return readings_.subspan(records_[hanzi].first_reading, records_[hanzi].reading_count);
  }

  /// None if the text is empty, or has anything but hanzi of this table.
  std::optional<Key> key_of(std::u32string_view text) const;
  /// The same for UTF-8, which must be valid.
  std::optional<Key> key_of(std::string_view text) const;
  std::string text_of(KeyView key) const;

 private:
  std::span<const std::uint16_t> pages_;
  std::span<const Ids> ids_;
  std::span<const Record> records_;
  std::span<const Pinyin> readings_;
};

}  // namespace langdu
