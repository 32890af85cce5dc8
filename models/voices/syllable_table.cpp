#include "models/voices/syllable_table.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "core/text/fields.h"

namespace langdu::voices {
namespace {

constexpr std::string_view kNoInitial = "-";

struct Halves {
  std::string_view initial;
  std::string_view final;
};

Halves halves_of(Pinyin pinyin, Split split) {
  Halves halves{pinyin.initial(), pinyin.rhyme()};
  if (split == Split::kSpelling) {
    const std::string_view spelling = pinyin.spelling();
    const std::size_t cut = spelling.find_first_of("yw") == 0 ? 1 : halves.initial.size();
    halves = {spelling.substr(0, cut), spelling.substr(cut)};
  }
  if (halves.initial.empty()) halves.initial = kNoInitial;
  return halves;
}

Pinyin toneless_at(std::string_view spelling, const Place& place) {
  const std::optional<Pinyin> pinyin = Pinyin::parse(spelling);
  if (!pinyin || pinyin->spelling() != spelling) {
    throw Error(place, fmt::format("{} is not a syllable without a tone, as lv or ju", spelling));
  }
  return *pinyin;
}

}  // namespace

bool SyllableTable::add(const Row& row) {
  const std::string_view key = row.fields[0];
  if (key == "pattern") {
    pattern_ = {
        row.fields[1], {Slot::kInitial, Slot::kFinal, Slot::kRhotic, Slot::kTone}, row.place};
  } else if (key == "initial" || key == "final") {
    (key == "initial" ? initials_ : finals_)
        .push_back({split_at_spaces(row.fields[1]),
                    split_at_spaces(row.fields.size() > 3 ? row.fields[3] : ""),
                    {row.fields[2], {Slot::kRhotic, Slot::kTone}, row.place},
                    row.place});
  } else if (key == "syllable") {
    for (const std::string_view spelling : split_at_spaces(row.fields[1])) {
      const std::size_t base = toneless_at(spelling, row.place).base();
      wholes_[base] = {row.fields[2], {Slot::kRhotic, Slot::kTone}, row.place};
      substitutes_.erase(base);
    }
  } else if (key == "substitute") {
    for (const std::string_view spelling : split_at_spaces(row.fields[1])) {
      substitutes_[toneless_at(spelling, row.place).base()] = toneless_at(row.fields[2], row.place);
    }
  } else {
    return false;
  }
  return true;
}

Pattern SyllableTable::respell(const std::vector<Respelling>& rows, std::string_view half,
                               std::string_view other) {
  const auto row = std::find_if(rows.rbegin(), rows.rend(), [&](const Respelling& each) {
    return std::ranges::count(each.halves, half) != 0 &&
           (each.beside.empty() || std::ranges::count(each.beside, other) != 0);
  });
  return row != rows.rend() ? row->pattern : Pattern(half == kNoInitial ? "" : half, {}, {});
}

void SyllableTable::check_halves(Split split) const {
  using Names = std::set<std::string_view>;
  Names initials;
  Names finals;
  for (std::size_t base = 1; base < Pinyin::base_count(); ++base) {
    const Halves halves = halves_of({base, 1}, split);
    initials.insert(halves.initial);
    finals.insert(halves.final);
  }
  const auto check = [&](const std::vector<std::string_view>& names, const Names& known,
                         const Place& place) {
    for (const std::string_view name : names) {
      if (known.contains(name)) continue;
      std::string list;
      for (const std::string_view each : known) list += fmt::format(" {}", each);
      throw Error(place, fmt::format("no syllable has the {} {}; there are:{}",
                                     &known == &initials ? "initial" : "final", name, list));
    }
  };
  for (const Respelling& row : initials_) {
    check(row.halves, initials, row.place);
    check(row.beside, finals, row.place);
  }
  for (const Respelling& row : finals_) {
    check(row.halves, finals, row.place);
    check(row.beside, initials, row.place);
  }
}

std::vector<Pattern> SyllableTable::compile(Split split) const {
  check_halves(split);
  std::vector<Pattern> patterns(Pinyin::base_count());
  for (std::size_t base = 1; base < patterns.size(); ++base) {
    const auto substitute = substitutes_.find(base);
    const Pinyin said = substitute != substitutes_.end() ? substitute->second : Pinyin(base, 1);
    if (const auto whole = wholes_.find(said.base()); whole != wholes_.end()) {
      patterns[base] = whole->second;
      continue;
    }
    const Halves halves = halves_of(said, split);
    patterns[base] =
        pattern_.filled({{Slot::kInitial, respell(initials_, halves.initial, halves.final).text()},
                         {Slot::kFinal, respell(finals_, halves.final, halves.initial).text()}});
  }
  return patterns;
}

}  // namespace langdu::voices
