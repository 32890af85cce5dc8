#include "models/context/context.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/hanzi/hanzi_table.h"
#include "models/stage/compilation.h"
#include "models/stage/fields.h"
#include "models/stage/weights.h"

namespace langdu {
namespace {

constexpr std::size_t kMostClasses = 256;

Key tagged_key(KeyView word, Tag tag) {
  return static_cast<char16_t>(static_cast<std::size_t>(tag) + 1) + Key(word);
}

// Numbers the classes, and says which words belong to each.
struct Classes {
  std::vector<std::string> names = {"edge"};
  std::vector<WordClass> by_tag = std::vector<WordClass>(2 * kTagCount);
  std::map<Key, std::uint32_t> by_word;
  std::map<Key, std::uint32_t> by_mark;

  std::size_t find(std::string_view name) const {
    return static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
  }

  std::uint32_t add(std::string_view name, const Place& place) {
    const std::size_t index = find(name);
    if (index == names.size()) names.emplace_back(name);
    if (index >= kMostClasses) throw Error(place, "there are too many classes");
    return static_cast<std::uint32_t>(index);
  }

  // A member is a tag, a tag and 1 for its single hanzi, a word with or without a tag, or a mark.
  void add_member(std::string_view member, std::uint32_t id, const HanziTable& hanzi,
                  const Place& place) {
    const bool single = member.ends_with('1');
    if (const auto tag = parse_tag(member.substr(0, member.size() - (single ? 1 : 0)))) {
      by_tag[Context::slot_of(*tag, 1)] = static_cast<WordClass>(id);
      if (!single) by_tag[Context::slot_of(*tag, 2)] = static_cast<WordClass>(id);
      return;
    }
    const std::size_t slash = member.find('/', 1);
    const std::u32string text = to_utf32(member.substr(0, slash));
    if (const auto key = hanzi.key_of(text)) {
      const Tag tag = slash == member.npos ? Tag::x : tag_at(member.substr(slash + 1), place);
      by_word[tagged_key(*key, tag)] = id;
    } else if (text.size() == 1 && text[0] < 0xFFFF) {
      by_mark[Key(1, static_cast<char16_t>(text[0]))] = id;
    }
  }
};

Classes read_classes(const ModelFiles& files, const HanziTable& hanzi) {
  Classes classes;
  for (const Row& row : files.rows("context/classes.tsv", 2)) {
    for (const std::string_view member : split_at_spaces(row.fields[1])) {
      const std::string_view name = row.fields[0] == "*" ? member : row.fields[0];
      classes.add_member(member, classes.add(name, row.place), hanzi, row.place);
    }
  }
  return classes;
}

// A prior that pulls each count towards what independence expects keeps rare classes harmless.
std::vector<ShortCost> estimate_steps(const ModelFiles& files, const Classes& classes) {
  const std::size_t size = classes.names.size();
  std::vector<double> pairs(size * size);
  std::vector<double> as_previous(size);
  std::vector<double> as_next(size);
  double total = 0;
  for (const Row& row : files.rows("context/bigrams.tsv", 3)) {
    const std::size_t previous = classes.find(row.fields[0]);
    const std::size_t next = classes.find(row.fields[1]);
    if (previous == size || next == size) continue;
    const double count = count_at(row.fields[2], row.place);
    pairs[next * size + previous] += count;
    as_previous[previous] += count;
    as_next[next] += count;
    total += count;
  }
  const double prior = weight(files, "context_prior");
  const double strength = weight(files, "context_strength");
  std::vector<ShortCost> steps(size * size);
  for (std::size_t index = 0; total > 0 && index < steps.size(); ++index) {
    const double expected = as_previous[index % size] * as_next[index / size] / total;
    steps[index] = cost_of_nats(-strength * std::log((pairs[index] + prior) / (expected + prior)));
  }
  for (const Row& row : files.rows("context/cues.tsv", 3)) {
    const std::size_t previous = classes.find(row.fields[0]);
    const std::size_t next = classes.find(row.fields[1]);
    if (previous == size || next == size) throw Error(row.place, "there is no such class");
    steps[next * size + previous] = cost_of_nats(parse_real(row.fields[2], row.place));
  }
  return steps;
}

std::vector<std::uint16_t> safe_leads(const std::vector<ShortCost>& steps, std::size_t size) {
  std::vector<std::uint16_t> leads(size * size);
  for (std::size_t next = 0; next < size; ++next) {
    const ShortCost* const row = &steps[next * size];
    for (std::size_t pair = 0; pair < leads.size(); ++pair) {
      const int lost = row[pair / size] - row[pair % size];
      leads[pair] = static_cast<std::uint16_t>(std::max<int>(leads[pair], lost));
    }
  }
  return leads;
}

}  // namespace

void compile_context(const Compilation& compilation) {
  const Classes classes = read_classes(compilation.files, HanziTable(compilation.earlier));
  std::string names;
  for (const std::string& name : classes.names) names += name + "\n";
  ImageWriter& image = compilation.image;
  image.add_text("context/names", names);
  image.add("context/by-tag", classes.by_tag);
  image.add("context/by-word",
            DoubleArray::build({classes.by_word.begin(), classes.by_word.end()}));
  image.add("context/by-mark",
            DoubleArray::build({classes.by_mark.begin(), classes.by_mark.end()}));
  const std::vector<ShortCost> steps = estimate_steps(compilation.files, classes);
  image.add("context/steps", steps);
  image.add("context/leads", safe_leads(steps, classes.names.size()));
}

Context::Context(const Image& image)
    : names_(image.text("context/names")),
      by_tag_(image.array<WordClass>("context/by-tag")),
      by_word_(image.array<DoubleArray::Node>("context/by-word")),
      by_mark_(image.array<DoubleArray::Node>("context/by-mark")),
      steps_(image.array<ShortCost>("context/steps")),
      leads_(image.array<std::uint16_t>("context/leads")),
      class_count_(static_cast<std::size_t>(std::ranges::count(names_, '\n'))) {}

Context::Tables Context::neutral_tables() {
  static constexpr std::array<ShortCost, 256> kNoSteps{};
  static constexpr std::array<std::uint16_t, 256> kNoLeads{};
  return {kNoSteps.data(), kNoLeads.data(), 0};
}

std::vector<std::string_view> Context::class_names() const {
  return split(names_.substr(0, names_.size() - 1), '\n');
}

WordClass Context::class_of(KeyView word, Tag tag) const {
  for (const Tag wanted : {tag, Tag::x}) {
    const std::uint32_t own = by_word_.find(tagged_key(word, wanted));
    if (own != DoubleArray::kNoValue) return static_cast<WordClass>(own);
  }
  return class_of(tag, word.size());
}

WordClass Context::class_of_mark(char32_t code) const {
  const auto label = static_cast<char16_t>(code < 0xFFFF ? code : 0);
  const std::uint32_t own = by_mark_.find({&label, 1});
  return own != DoubleArray::kNoValue ? static_cast<WordClass>(own) : class_of(Tag::w, 1);
}

}  // namespace langdu
