#include "models/output/questions.h"

#include <fmt/core.h>

#include <array>
#include <set>
#include <vector>

#include "core/text/fields.h"
#include "models/output/data_files.h"
#include "models/output/label_fields.h"

namespace langdu {
namespace {

using Values = std::set<std::string>;

struct Question {
  std::string name;
  Values values;
};

Question equal_to(std::string_view value) {
  return {fmt::format("=={}", value), {std::string(value)}};
}

// Each class of phones, then each phone.
std::vector<Question> phone_questions() {
  const TextFile file = output_file("phone-classes.tsv");
  std::vector<Question> questions;
  Question rhotic{"==Final_Rhotic", {}};
  Values phones;
  for (const Row& row : rows_of(file, 3)) {
    Values members;
    for (const std::string_view phone : split_at_spaces(row.fields[2])) {
      members.emplace(phone);
      if (row.fields[1] != "final") continue;
      members.insert(fmt::format("{}r", phone));
      rhotic.values.insert(fmt::format("{}r", phone));
    }
    phones.insert(members.begin(), members.end());
    questions.push_back({fmt::format("=={}", row.fields[0]), members});
  }
  questions.push_back(rhotic);
  for (const std::string& phone : phones) questions.push_back(equal_to(phone));
  return questions;
}

std::vector<Question> number_questions(int least, int most, bool are_ordered) {
  std::vector<Question> questions;
  Values up_to;
  for (int number = least; number <= most; ++number) {
    const std::string text = std::to_string(number);
    up_to.insert(text);
    questions.push_back(equal_to(text));
    if (are_ordered && number > least) questions.push_back({"<=" + text, up_to});
  }
  return questions;
}

// Larger counts are too rare to be told apart.
int largest_count(const LabelField& field) {
  constexpr std::array<int, PhoneTree::kLevelCount> kLargest = {1, 4, 6, 8, 16, 40};
  return field.inner == PhoneTree::kPhrase ? kLargest[PhoneTree::kPhrase] : kLargest[field.outer];
}

bool is_count(const LabelField& field) {
  return field.value == LabelField::Value::kForward ||
         field.value == LabelField::Value::kBackward || field.value == LabelField::Value::kSize;
}

std::vector<Question> questions_about(const LabelField& field) {
  switch (field.value) {
    case LabelField::Value::kPhone: return phone_questions();
    case LabelField::Value::kTone:
      return number_questions(1, PhoneTree::kUnstressedTone + 2, false);
    case LabelField::Value::kBreak:
      return number_questions(0, static_cast<int>(Break::kSentence), true);
    case LabelField::Value::kMood: return {equal_to("s"), equal_to("q"), equal_to("e")};
    case LabelField::Value::kTag: {
      std::vector<Question> questions;
      for (std::size_t tag = 0; tag < kTagCount; ++tag) {
        questions.push_back(equal_to(name_of(static_cast<Tag>(tag))));
      }
      return questions;
    }
    default: return number_questions(1, largest_count(field), true);
  }
}

void append_question(const LabelField& field, std::string_view after, const Question& question,
                     std::string& output) {
  output += fmt::format("QS \"{}{}\" ", field.name, question.name);
  for (const std::string& value : question.values) {
    output += fmt::format("{}{}{}{}{}{}", value == *question.values.begin() ? "{" : ",",
                          field.delimiter.empty() ? "" : "*", field.delimiter, value, after,
                          after.empty() ? "" : "*");
  }
  output += "}\n";
}

}  // namespace

std::string label_questions(QuestionStyle style) {
  const std::span<const LabelField> fields = label_fields();
  std::string binary;
  std::string continuous;
  for (const LabelField& field : fields) {
    const std::string_view after = &field != &fields.back() ? (&field + 1)->delimiter : "";
    if (style == QuestionStyle::kMerlin && is_count(field)) {
      continuous += fmt::format("CQS \"{}\" {{{}(\\d+){}}}\n", field.name, field.delimiter, after);
      continue;
    }
    for (const Question& question : questions_about(field)) {
      append_question(field, after, question, binary);
    }
    append_question(field, after, equal_to(kMissingValue), binary);
  }
  return binary + continuous;
}

}  // namespace langdu
