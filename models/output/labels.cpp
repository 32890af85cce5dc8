#include "models/output/labels.h"

#include <optional>

#include "models/output/label_fields.h"
#include "models/output/spelling.h"
#include "models/output/triphones.h"

namespace langdu {
namespace {

// A phone, or the silence before one or at the end.
struct Segment {
  std::size_t phone;
  std::string_view silence = {};
};

std::vector<Segment> segments_of(const PhoneTree& tree) {
  std::vector<Segment> segments = {{0, kSilence}};
  for (std::size_t index = 0; index < tree.phones().size(); ++index) {
    const PhoneTree::Phone& phone = tree.phones()[index];
    segments.push_back({index});
    if (phone.break_after == Break::kSentence) {
      segments.push_back({index + 1, kSilence});
    } else if (phone.break_after == Break::kIntonationPhrase || phone.is_timed) {
      segments.push_back({index + 1, kShortPause});
    }
  }
  return segments;
}

// A phone of the unit that the field is about. A silence is in no unit, but has neighbours.
std::optional<std::size_t> subject_of(const LabelField& field, const Segment& segment,
                                      const PhoneTree& tree) {
  const bool is_silent = !segment.silence.empty();
  if (field.offset == 0) return is_silent ? std::nullopt : std::optional(segment.phone);
  if (field.offset < 0) {
    const std::size_t first = is_silent ? segment.phone : tree.first_of(field.outer, segment.phone);
    return first > 0 ? std::optional(first - 1) : std::nullopt;
  }
  const std::size_t next = is_silent ? segment.phone : tree.last_of(field.outer, segment.phone) + 1;
  return next < tree.phones().size() ? std::optional(next) : std::nullopt;
}

std::string value_of(const LabelField& field, std::size_t phone, const PhoneTree& tree) {
  const std::size_t first = tree.first_of(field.outer, phone);
  const std::size_t last = tree.last_of(field.outer, phone);
  const PhoneTree::Phone& ending = tree.phones()[last];
  switch (field.value) {
    case LabelField::Value::kPhone: return std::string(ending.name) + (ending.rhotic ? "r" : "");
    case LabelField::Value::kTone: return std::to_string(ending.tone);
    case LabelField::Value::kTag: return std::string(name_of(ending.tag));
    case LabelField::Value::kForward: return std::to_string(tree.count(field.inner, first, phone));
    case LabelField::Value::kBackward: return std::to_string(tree.count(field.inner, phone, last));
    case LabelField::Value::kSize: return std::to_string(tree.count(field.inner, first, last));
    case LabelField::Value::kBreak: return std::to_string(static_cast<int>(ending.break_after));
    case LabelField::Value::kMood: return {ending.mood};
  }
  return std::string(kMissingValue);
}

// The window of phones counts silences, which the other fields look past.
std::string field_of(const LabelField& field, const std::vector<Segment>& segments,
                     std::size_t index, const PhoneTree& tree) {
  if (field.value != LabelField::Value::kPhone) {
    const std::optional<std::size_t> phone = subject_of(field, segments[index], tree);
    return phone ? value_of(field, *phone, tree) : std::string(kMissingValue);
  }
  const std::size_t at = index + static_cast<std::size_t>(field.offset);  // Wraps before the first.
  if (at >= segments.size()) return std::string(kMissingValue);
  const Segment& segment = segments[at];
  return segment.silence.empty() ? value_of(field, segment.phone, tree)
                                 : std::string(segment.silence);
}

}  // namespace

void write_labels(const Utterance& utterance, std::string& output) {
  const PhoneTree tree(utterance);
  if (tree.phones().empty()) return;
  const std::vector<Segment> segments = segments_of(tree);
  const std::size_t start = output.size();
  for (std::size_t index = 0; index < segments.size(); ++index) {
    separate(output, start);
    for (const LabelField& field : label_fields()) {
      output.append(field.delimiter).append(field_of(field, segments, index, tree));
    }
  }
}

}  // namespace langdu
