#include "core/fst/att.h"

#include <fmt/core.h>
#include <cstdint>
#include <string_view>
#include <vector>

#include "core/text/fields.h"

namespace langdu::fst {
namespace {

/// Numbers may leave gaps, but one stray digit must not cost gigabytes.
constexpr std::int64_t kMostUnusedStates = 1'000'000;

std::uint32_t parse_id(std::string_view field, const Place& place, std::int64_t most,
                       std::string_view what) {
  const std::int64_t id = parse_integer(field, place);
  if (id < 0 || id > most) {
    throw Error(place, fmt::format("expected a {} from 0 to {}, found {}", what, most, id));
  }
  return static_cast<std::uint32_t>(id);
}

/// Only ASCII blanks part the fields, since any other space may be a symbol.
void split_fields(std::string_view line, std::vector<std::string_view>& fields) {
  const auto is_blank = [](char c) { return c == ' ' || c == '\t' || c == '\r'; };
  fields.clear();
  for (std::size_t begin = 0, end = 0; begin < line.size(); begin = ++end) {
    while (end < line.size() && !is_blank(line[end])) ++end;
    if (end > begin) fields.push_back(line.substr(begin, end - begin));
  }
}

std::string_view writable_name(const SymbolTable& symbols, Label label) {
  const std::string_view name = symbols.name(label);
  if (name.empty() || name.find_first_of(" \t\r\n") != std::string_view::npos) {
    throw Error(Fault::kInput, fmt::format("AT&T text cannot hold the symbol \"{}\"", name));
  }
  return name;
}

void append_label(std::string& text, Label label, const SymbolTable* symbols) {
  text += '\t';
  if (symbols) {
    text += writable_name(*symbols, label);
  } else {
    text += std::to_string(label);
  }
}

template <class W>
void end_line(std::string& text, W weight) {
  if (weight.value == kInfinity) {
    text += "\tInfinity";
  } else if (weight != W::one()) {
    text += fmt::format("\t{}", weight.value);
  }
  text += '\n';
}

template <class W>
void append_state(std::string& text, const Fst<W>& fst, StateId state, const SymbolTable* symbols) {
  const std::string from = std::to_string(index_of(state));
  for (const Arc<W>& arc : fst.arcs(state)) {
    text.append(from).append(1, '\t').append(std::to_string(index_of(arc.next)));
    append_label(text, arc.input, symbols);
    append_label(text, arc.output, symbols);
    end_line(text, arc.weight);
  }
  // The first line names the start state, even one that has nothing else to say.
  if (fst.is_final(state) || (state == fst.start() && fst.arcs(state).empty())) {
    text += from;
    end_line(text, fst.final_weight(state));
  }
}

}  // namespace

Label parse_label(std::string_view field, const Place& place, SymbolTable* symbols) {
  return symbols ? symbols->add(field) : parse_id(field, place, UINT32_MAX, "label");
}

template <class W>
W parse_weight(std::string_view field, const Place& place) {
  const W weight{field == "Infinity" ? kInfinity : static_cast<float>(parse_real(field, place))};
  if (!(weight.cost() > -kInfinity)) {
    throw Error(place, fmt::format("{} is not a weight of this semiring", field));
  }
  return weight;
}

template <class W>
Fst<W> read_att(const TextFile& file, SymbolTable* symbols) {
  Fst<W> fst;
  const auto most_states = static_cast<std::int64_t>(file.text.size()) + kMostUnusedStates;
  std::vector<std::string_view> fields;
  for (const Line& line : lines_of(file)) {
    split_fields(line.text, fields);
    if (fields.empty()) continue;
    if (fields.size() == 3 || fields.size() > 5) {
      throw Error(line.place, "expected \"from to input output [weight]\" or \"state [weight]\"");
    }
    const auto parse_state = [&](std::string_view field) {
      const std::size_t index = parse_id(field, line.place, most_states, "state");
      if (index >= fst.state_count()) fst.add_states(index + 1 - fst.state_count());
      return state_at(index);
    };
    const StateId from = parse_state(fields[0]);
    if (!fst.has_start()) fst.set_start(from);
    const bool has_weight = fields.size() == 2 || fields.size() == 5;
    const W weight = has_weight ? parse_weight<W>(fields.back(), line.place) : W::one();
    if (fields.size() <= 2) {
      fst.set_final(from, weight);
    } else {
      fst.add_arc(from,
                  {parse_label(fields[2], line.place, symbols),
                   parse_label(fields[3], line.place, symbols), weight, parse_state(fields[1])});
    }
  }
  return fst;
}

template <class W>
std::string att_text(const Fst<W>& fst, const SymbolTable* symbols) {
  std::string text;
  if (!fst.has_start()) return text;
  append_state(text, fst, fst.start(), symbols);
  for (const StateId state : fst.states()) {
    if (state != fst.start()) append_state(text, fst, state, symbols);
  }
  return text;
}

std::string att_text(const SymbolTable& symbols) {
  std::string text;
  for (Label label = 0; label < symbols.size(); ++label) {
    text += fmt::format("{}\t{}\n", writable_name(symbols, label), label);
  }
  return text;
}

#define LANGDU_INSTANTIATE(W)                              \
  template W parse_weight(std::string_view, const Place&); \
  template Fst<W> read_att(const TextFile&, SymbolTable*); \
  template std::string att_text(const Fst<W>&, const SymbolTable*);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
