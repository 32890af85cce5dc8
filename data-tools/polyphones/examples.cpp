#include "data-tools/polyphones/examples.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/stage/fields.h"

namespace langdu::polyphones {
namespace {

struct Context {
  std::u32string text;
  bool is_frame = false;
};

using Contexts = std::vector<Context>;
using ContextSets = std::map<std::string_view, Contexts>;

Contexts contexts_in(std::string_view field, const ContextSets& sets, const Place& place) {
  Contexts contexts;
  for (const std::string_view context : split_at_spaces(field)) {
    if (const auto set = sets.find(context); set != sets.end()) {
      for (const Context& frame : set->second) contexts.push_back({frame.text, true});
    } else if (context.find('~') != context.npos) {
      contexts.push_back({to_utf32(context)});
    } else if (context.starts_with('@')) {
      throw Error(place, fmt::format("no earlier row defines {}", context));
    } else {
      throw Error(place, fmt::format("expected ~ for the hanzi in \"{}\"", context));
    }
  }
  return contexts;
}

void add_fragments(const Row& row, const ContextSets& sets, Examples& examples) {
  const Pinyin reading = reading_at(row.fields[1], 1, row.place).front();
  const Contexts contexts = contexts_in(row.fields[2], sets, row.place);
  for (const char32_t hanzi : to_utf32(row.fields[0])) {
    for (const auto& [context, is_frame] : contexts) {
      auto& list = is_frame ? examples.frames : examples.fragments;
      std::u32string text = context;
      std::ranges::replace(text, U'~', hanzi);
      for (std::size_t at = 0; at < context.size(); ++at) {
        if (context[at] == U'~') list.push_back({text, at, reading, row.place.line});
      }
    }
    if (row.fields.size() > 3) {
      examples.topics.push_back({hanzi, reading, without_spaces(to_utf32(row.fields[3]))});
    }
  }
}

void add_sentence(std::string_view labelled, const Place& place, Examples& examples) {
  const std::u32string codes = to_utf32(labelled);
  std::u32string text;
  std::vector<std::pair<std::size_t, Pinyin>> labels;
  for (std::size_t at = 0; at < codes.size();) {
    text += codes[at++];
    const std::size_t tone = codes.find_first_not_of(U"abcdefghijklmnopqrstuvwxyz", at);
    if (!is_ideograph(text.back()) || tone == at || at == codes.size()) continue;
    if (tone == codes.npos || codes[tone] < U'1' || codes[tone] > U'5') {
      throw Error(place, fmt::format("expected a tone after each reading in \"{}\"", labelled));
    }
    const std::u32string syllable = codes.substr(at, tone - at + 1);
    labels.emplace_back(text.size() - 1, reading_at(to_utf8(syllable), 1, place).front());
    at += syllable.size();
  }
  if (labels.empty()) {
    throw Error(place, fmt::format("expected a reading after some hanzi of \"{}\"", labelled));
  }
  for (const auto& [position, reading] : labels) {
    examples.sentences.push_back({text, position, reading, place.line});
  }
}

}  // namespace

void parse_examples(const TextFile& file, Examples& examples) {
  ContextSets sets;
  for (const Row& row : rows_of(file, 1)) {
    if (row.fields.size() == 1) {
      for (const std::string_view sentence : split_at_spaces(row.fields[0])) {
        add_sentence(sentence, row.place, examples);
      }
    } else if (row.fields.size() > 2) {
      add_fragments(row, sets, examples);
    } else if (row.fields[0].starts_with('@')) {
      const Contexts more = contexts_in(row.fields[1], sets, row.place);
      Contexts& set = sets[row.fields[0]];
      set.insert(set.end(), more.begin(), more.end());
    } else {
      throw Error(row.place, "expected hanzi, a reading and contexts");
    }
  }
}

}  // namespace langdu::polyphones
