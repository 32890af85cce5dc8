#include "models/voices/json_values.h"

#include <algorithm>
#include <utility>

#include "models/output/json_library.h"

namespace langdu::voices {
namespace {

class ValueCollector : public nlohmann::json::json_sax_t {
 public:
  ValueCollector(const TextFile& file, std::deque<JsonValue>& values)
      : file_(file), values_(values) {}

  bool null() override { return add(); }
  bool boolean(bool /*value*/) override { return add(); }
  bool binary(binary_t& /*value*/) override { return add(); }
  bool number_integer(number_integer_t /*negative*/) override { return add(); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return add(); }

  bool number_unsigned(number_unsigned_t value) override {
    add();
    if (std::in_range<std::int64_t>(value)) values_.back().count = static_cast<std::int64_t>(value);
    return true;
  }

  bool string(string_t& value) override {
    add(JsonValue::Kind::kString);
    values_.back().text = value;
    return true;
  }

  bool key(string_t& value) override {
    key_ = value;
    return true;
  }

  bool start_object(std::size_t /*size*/) override { return add(JsonValue::Kind::kObject); }
  bool start_array(std::size_t /*size*/) override { return add(JsonValue::Kind::kArray); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    constexpr int kNumberOverflow = 406;
    const std::string_view before = std::string_view(file_.text).substr(0, position - 1);
    const auto line = static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1;
    throw Error({file_.name, line},
                error.id == kNumberOverflow ? "a number is too large" : "this is not valid JSON");
  }

 private:
  bool add(JsonValue::Kind kind = JsonValue::Kind::kOther) {
    JsonValue& value = values_.emplace_back();
    value.kind = kind;
    value.key = std::exchange(key_, {});
    if (!open_.empty()) open_.back()->members.push_back(&value);
    if (value.is_structured()) open_.push_back(&value);
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  const TextFile& file_;
  std::deque<JsonValue>& values_;
  std::vector<JsonValue*> open_;
  std::string key_;
};

}  // namespace

std::deque<JsonValue> parse_json(const TextFile& file) {
  std::deque<JsonValue> values;
  ValueCollector collector(file, values);
  nlohmann::json::sax_parse(file.text, &collector);
  return values;
}

}  // namespace langdu::voices
