#include "models/voices/target.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <deque>
#include <optional>

#include "core/text/fields.h"
#include "models/english/arpabet.h"
#include "models/voices/syllable_table.h"

namespace langdu::voices {
namespace {

constexpr std::string_view kMagic = "langdu-voice";
constexpr std::string_view kVersion = "1";

struct RowShape {
  std::string_view key;
  std::size_t least_values = 1;
  std::size_t most_values = least_values;
  Pattern Target::*pattern = nullptr;  ///< Set if the row is no more than a pattern.
};

constexpr std::array kShapes = {
    RowShape{"base"},
    RowShape{"layout"},
    RowShape{"tones"},
    RowShape{"split"},
    RowShape{"erhua"},
    RowShape{"erhua-tone"},
    RowShape{"english"},
    RowShape{"repeated-marks"},
    RowShape{"last-mark"},
    RowShape{"pattern"},
    RowShape{"initial", 2, 3},
    RowShape{"final", 2, 3},
    RowShape{"syllable", 2},
    RowShape{"substitute", 2},
    RowShape{"tone", 2},
    RowShape{"phone", 2},
    RowShape{"stress", 2},
    RowShape{"mark", 2},
    RowShape{"break", 2},
    RowShape{"r", 1, 1, &Target::rhotic},
    RowShape{"pause", 1, 1, &Target::pause},
    RowShape{"word-gap", 1, 1, &Target::word_gap},
    RowShape{"english-gap", 1, 1, &Target::english_gap},
    RowShape{"begin", 1, 1, &Target::begin},
    RowShape{"end", 1, 1, &Target::end},
    RowShape{"ids-begin", 1, 1, &Target::ids_begin},
    RowShape{"ids-pad", 1, 1, &Target::ids_pad},
    RowShape{"ids-end", 1, 1, &Target::ids_end},
};

const RowShape& shape_of(const Row& row) {
  const std::string_view key = row.fields[0];
  const auto* const shape = std::ranges::find(kShapes, key, &RowShape::key);
  if (shape == kShapes.end()) {
    std::string known;
    for (const RowShape& each : kShapes) known += fmt::format(" {}", each.key);
    throw Error(row.place,
                fmt::format("expected one of these, and a tab, not '{}':{}", key, known));
  }
  const std::size_t values = row.fields.size() - 1;
  if (values < shape->least_values || values > shape->most_values) {
    const bool few = values < shape->least_values;
    throw Error(row.place, fmt::format("{} takes at {} {} after tabs, and this row has {}", key,
                                       few ? "least" : "most",
                                       few ? shape->least_values : shape->most_values, values));
  }
  return *shape;
}

// The index of the value among the choices.
template <class Choice = int>
Choice chosen(std::string_view value, std::string_view choices, const Row& row) {
  const std::vector<std::string_view> names = split_at_spaces(choices);
  const auto name = std::ranges::find(names, value);
  if (name == names.end()) {
    throw Error(row.place,
                fmt::format("{} takes one of these, not '{}': {}", row.fields[0], value, choices));
  }
  return static_cast<Choice>(name - names.begin());
}

std::optional<TextFile> built_in_target(std::string_view name) {
  for (const EmbeddedFile& file : built_in_targets()) {
    if (file.name == name) return TextFile{std::string(name), std::string(file.contents)};
  }
  return std::nullopt;
}

std::string no_such_target(std::string_view name) {
  std::string known;
  for (const EmbeddedFile& file : built_in_targets()) known += fmt::format(" {}", file.name);
  return fmt::format("there is no voice {}; built in are:{}", name, known);
}

class TargetParser {
 public:
  void read(const TextFile& file) {
    std::vector<Row> rows = rows_of(file);
    for (Row& row : rows) std::erase(row.fields, "");  // Several tabs may align a column.
    check_version(file, rows);
    for (const Row& row : std::span(rows).subspan(1)) {
      const RowShape& shape = shape_of(row);
      if (shape.key == "base") {
        if (&row != &rows[1]) throw Error(row.place, "base must come straight after the version");
        read_base(row);
      } else if (shape.pattern != nullptr) {
        target_.*shape.pattern = {row.fields[1], {}, row.place};
      } else if (!syllables_.add(row)) {
        row.fields.size() == 2 ? set_switch(row) : add_to_table(row);
      }
    }
  }

  Target finish() {
    target_.syllables = syllables_.compile(split_);
    return std::move(target_);
  }

 private:
  static void check_version(const TextFile& file, const std::vector<Row>& rows) {
    if (rows.empty() || rows[0].fields.size() != 2 || rows[0].fields[0] != kMagic) {
      throw Error(rows.empty() ? Place{file.name, 1} : rows[0].place,
                  fmt::format("a voice's target begins with {}, a tab and {}", kMagic, kVersion));
    }
    if (rows[0].fields[1] != kVersion) {
      throw Error(rows[0].place, fmt::format("this release reads targets of version {}, not {}",
                                             kVersion, rows[0].fields[1]));
    }
  }

  void read_base(const Row& row) {
    std::optional<TextFile> base = built_in_target(row.fields[1]);
    if (!base) throw Error(row.place, no_such_target(row.fields[1]));
    read(bases_.emplace_back(std::move(*base)));
  }

  void set_switch(const Row& row) {
    const std::string_view key = row.fields[0];
    const auto set = [&]<class Choice>(std::string_view name, Choice& choice,
                                       std::string_view choices) {
      if (key == name) choice = chosen<Choice>(row.fields[1], choices, row);
    };
    set("layout", target_.layout, "spaced prose characters");
    set("tones", target_.tones, "spoken dictionary");
    set("split", split_, "sound spelling");
    set("erhua", target_.erhua, "fused separate");
    set("erhua-tone", target_.erhua_tone, "host 1 2 3 4 5");
    set("english", target_.english, "mandarin phones letters");
    set("repeated-marks", target_.repeated_marks, "keep drop");
    set("last-mark", target_.last_mark, "keep drop");
  }

  void add_to_table(const Row& row) {
    const std::string_view key = row.fields[0];
    for (const std::string_view name : split_at_spaces(row.fields[1])) {
      const auto add = [&](Target::Table& table, std::initializer_list<Slot> slots) {
        table[std::string(name)] = {row.fields[2], slots, row.place};
      };
      if (key == "mark") {
        add(target_.marks, {Slot::kMark});
      } else if (key == "phone") {
        if (!encode_arpabet(name)) throw Error(row.place, fmt::format("{} is not ARPAbet", name));
        add(target_.phones, {Slot::kStress});
      } else if (key == "tone") {
        chosen(name, "1 2 3 4 5", row);
        add(target_.tone_spellings, {});
      } else if (key == "stress") {
        chosen(name, "0 1 2", row);
        add(target_.stresses, {});
      } else {
        chosen(name, "1 2 3 4", row);
        add(target_.breaks, {});
      }
    }
  }

  Target target_;
  Split split_{};
  SyllableTable syllables_;
  std::deque<TextFile> bases_;  // The table has views of them.
};

}  // namespace

Target parse_target(const TextFile& file) {
  TargetParser parser;
  parser.read(file);
  return parser.finish();
}

Target load_target(const std::string& name_or_path) {
  if (const std::optional<TextFile> file = built_in_target(name_or_path)) {
    return parse_target(*file);
  }
  if (name_or_path.find('/') == std::string::npos && ::access(name_or_path.c_str(), F_OK) != 0) {
    throw Error(Fault::kArgument, no_such_target(name_or_path) + "; or give a target's path");
  }
  return parse_target(read_text_file(name_or_path));
}

}  // namespace langdu::voices
