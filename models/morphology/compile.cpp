#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/context/context.h"
#include "models/dictionary/frequencies.h"
#include "models/morphology/morphology.h"
#include "models/morphology/numerals.h"
#include "models/stage/fields.h"
#include "models/stage/weights.h"

namespace langdu {
namespace {

// Returns false if the lexicon lacks one of the pattern's hanzi.
bool parse_pattern(std::string_view text, const HanziTable& table, const Place& place, Form& form) {
  const std::u32string pattern = to_utf32(text.substr(0, text.find(':')));
  form.kind = pattern.starts_with(U'X') ? Form::kSuffix
              : pattern.ends_with(U'X') ? Form::kPrefix
                                        : Form::kReduplication;
  std::vector<std::size_t> literals;
  for (const char32_t code : pattern) {
    if (code == U'X') continue;
    if (code == U'|' && form.size > 0) {
      form.seams[form.size - 1] = Seam::kMorpheme;
      continue;
    }
    if (form.size == Form::kLongest) throw Error(place, "the pattern is too long");
    const bool is_stem = form.kind == Form::kReduplication && (code == U'A' || code == U'B');
    const HanziId hanzi = is_stem ? Form::kA + (code - U'A') : table.find(code).plain;
    if (hanzi == kNoHanzi) return false;
    if (!is_stem) {
      literals.push_back(form.size);
      form.reading[form.size] = table.readings(hanzi).front();
    }
    form.hanzi[form.size++] = hanzi;
  }
  if (form.size == 0) throw Error(place, "the pattern is empty");
  if (const std::size_t colon = text.find(':'); colon != text.npos) {
    const std::vector<Pinyin> reading = reading_at(text.substr(colon + 1), literals.size(), place);
    for (std::size_t i = 0; i < literals.size(); ++i) form.reading[literals[i]] = reading[i];
  }
  return true;
}

void check_reduplication(Form& form, const Place& place) {
  if (form.hanzi[0] != Form::kA || form.pattern().substr(1, 2).find(Form::kA) == KeyView::npos) {
    throw Error(place, "a reduplication begins with A and repeats it within two places");
  }
  form.shortest_stem = form.longest_stem = form.pattern().find(Form::kB) == KeyView::npos ? 1 : 2;
}

// What the patterns of a row have in common.
Form parse_conditions(const Row& row, const Context& context) {
  Form form{};
  for (const std::string_view name : split_at_spaces(row.fields[1])) {
    form.wants_digits |= name == "digits";
    const Tag tag = name == "digits" ? Tag::m : tag_at(name, row.place);
    form.stem_tags |= std::uint64_t{1} << static_cast<unsigned>(tag);
  }
  const auto length = [&](std::string_view field) {
    return static_cast<std::uint8_t>(std::min(count_at(field, row.place), 255.0));
  };
  form.shortest_stem = length(row.fields[2]);
  form.longest_stem = length(row.fields[3]);
  form.tag = tag_at(row.fields[4], row.place);
  form.word_class = context.class_of(form.tag, 2);
  return form;
}

// Good-Turing: a form's unseen words together are as likely as those that were seen once.
std::map<std::string, ShortCost, std::less<>> unseen_costs(const ModelFiles& files) {
  std::map<std::string, ShortCost, std::less<>> costs;
  const double extra = weight(files, "unseen_form_cost");
  for (const Row& row : files.rows("morphology/counts.tsv", 4)) {
    const double once = count_at(row.fields[2], row.place) + 1;
    const double all_words = count_at(row.fields[3], row.place) + 1;
    costs.emplace(row.fields[0], cost_of_nats(extra - std::log(once / all_words)));
  }
  return costs;
}

std::vector<Form> read_forms(const Compilation& compilation, const HanziTable& table) {
  const Context context(compilation.earlier);
  const auto costs = unseen_costs(compilation.files);
  const ShortCost untrained = cost_of_nats(weight(compilation.files, "untrained_affix_cost"));
  std::vector<Form> forms;
  for (const Row& row : compilation.files.rows("morphology/forms.tsv", 5)) {
    for (const std::string_view pattern : split_at_spaces(row.fields[0])) {
      Form form = parse_conditions(row, context);
      if (!parse_pattern(pattern, table, row.place, form)) continue;
      if (form.kind == Form::kReduplication) check_reduplication(form, row.place);
      const auto counted = costs.find(form.name(table));
      form.unseen_cost = counted == costs.end() ? untrained : counted->second;
      if (row.fields.size() > 5)
        form.unseen_cost = cost_of_nats(parse_real(row.fields[5], row.place));
      forms.push_back(form);
      if (forms.size() > Numerals::kForm) throw Error(row.place, "there are too many forms");
    }
  }
  std::ranges::stable_sort(forms, [](const Form& left, const Form& right) {
    return std::tie(left.kind, left.hanzi) < std::tie(right.kind, right.hanzi);
  });
  return forms;
}

std::vector<DoubleArray::Node> index_of_affixes(const std::vector<Form>& forms, Form::Kind kind) {
  std::map<Key, std::uint32_t> first_forms;
  for (std::uint32_t index = 0; index < forms.size(); ++index) {
    if (forms[index].kind == kind) first_forms.emplace(forms[index].pattern(), index);
  }
  return DoubleArray::build({first_forms.begin(), first_forms.end()});
}

void add_gates(const std::vector<Form>& forms, const HanziTable& table, ImageWriter& image) {
  std::vector<std::uint8_t> ids(table.size());
  std::vector<Morphology::Gate> gates(1);
  for (const Form& form : forms) {
    if (form.kind == Form::kReduplication) continue;
    std::uint8_t& id = ids[form.hanzi[0]];
    if (id == 0) {
      id = static_cast<std::uint8_t>(gates.size());
      gates.emplace_back();
    }
    if (form.kind == Form::kPrefix) {
      gates[id].begins_prefix = 1;
    } else {
      gates[id].stem_tags |= form.stem_tags;
      gates[id].shortest_stem =
          std::min<std::uint32_t>(gates[id].shortest_stem, form.shortest_stem);
    }
  }
  image.add("morphology/gate-ids", ids);
  image.add("morphology/gates", gates);
}

// Whether the word looks like the form built on some word of the dictionary.
bool could_be(const Form& form, KeyView word, const Dictionary& dictionary) {
  std::array<HanziId, 2> buffer{};
  const KeyView stem = form.stem_in(word, buffer);
  return stem.size() >= form.shortest_stem && dictionary.find(stem) != EntryId::kNone;
}

std::vector<DoubleArray::Item> seen_words(const Compilation& compilation, const HanziTable& table,
                                          const std::vector<Form>& forms) {
  const Dictionary dictionary(compilation.earlier);
  const Frequencies frequencies(compilation, table);
  std::map<Key, std::uint32_t> costs;
  const auto consider = [&](const Key& word, std::uint64_t lexicon_count) {
    const auto fits = [&](const Form& form) { return could_be(form, word, dictionary); };
    if (dictionary.find(word) != EntryId::kNone || std::ranges::none_of(forms, fits)) return;
    const double probability = frequencies.probability(word, static_cast<double>(lexicon_count));
    costs.emplace(word, std::max<Cost>(cost_of(probability), 0));
  };
  for (const lexicon::Entry& entry : compilation.lexicon().entries) {
    const std::optional<Key> word = entry.count > 0 ? table.key_of(entry.text) : std::nullopt;
    if (word) consider(*word, entry.count);
  }
  for (const auto& counted : frequencies.in_text()) consider(counted.first, 0);
  return {costs.begin(), costs.end()};
}

}  // namespace

void compile_morphology(const Compilation& compilation) {
  const HanziTable table(compilation.earlier);
  const std::vector<Form> forms = read_forms(compilation, table);
  ImageWriter& image = compilation.image;
  image.add("morphology/forms", forms);
  add_gates(forms, table, image);
  image.add("morphology/suffixes", index_of_affixes(forms, Form::kSuffix));
  image.add("morphology/prefixes", index_of_affixes(forms, Form::kPrefix));
  image.add("morphology/seen", DoubleArray::build(seen_words(compilation, table, forms)));
}

}  // namespace langdu
