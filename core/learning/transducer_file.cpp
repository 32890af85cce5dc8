#include "core/learning/transducer_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "core/fst/att.h"
#include "core/text/fields.h"

namespace langdu::learning {
namespace {

constexpr std::string_view kTransducerMagic = "langdu-transducer";
constexpr std::string_view kTransducerVersion = "1";
constexpr std::size_t kHeaderLines = 3;
constexpr std::size_t kStepsPerNat = 100;

std::string_view spacing_name(Spacing spacing) {
  return spacing == Spacing::kSpaces ? "spaces" : "characters";
}

void read_spacings(const Line& line, Notation& notation) {
  for (const Spacing input : {Spacing::kCharacters, Spacing::kSpaces}) {
    for (const Spacing output : {Spacing::kCharacters, Spacing::kSpaces}) {
      notation.input = input;
      notation.output = output;
      if (line.text == fmt::format("split {} {}", spacing_name(input), spacing_name(output)))
        return;
    }
  }
  throw Error(line.place, "expected \"split\", then \"characters\" or \"spaces\" for each side");
}

Chunk read_chunk(std::string_view field, const Place& place, fst::SymbolTable& symbols) {
  Labels labels;
  for (const std::string_view name : split_at_spaces(field)) labels.push_back(symbols.add(name));
  if (labels.size() > kLongestChunk || std::count(labels.begin(), labels.end(), fst::kEpsilon)) {
    throw Error(place, fmt::format("a unit's side is at most {} symbols", kLongestChunk));
  }
  return chunk_of(labels);
}

PairTable read_pair_table(std::span<const Line> lines, std::size_t unit_count, const Place& header,
                          fst::SymbolTable& symbols) {
  PairTable table;
  std::set<Unit> seen = {Unit()};
  for (const Line& line : lines.first(unit_count)) {
    const std::vector<std::string_view> sides = split(line.text, '\t');
    if (sides.size() != 2) throw Error(line.place, "expected a unit: input, tab, output");
    table.units.push_back(
        {read_chunk(sides[0], line.place, symbols), read_chunk(sides[1], line.place, symbols)});
    if (!seen.insert(table.units.back()).second) {
      throw Error(line.place, "this unit is empty, or is listed twice");
    }
  }
  lines = lines.subspan(unit_count);
  table.grams = ngram::take_table(lines, header);
  if (!lines.empty()) throw Error(lines.front().place, "expected the end of the model");
  for (const ngram::Gram& gram : table.grams) {
    if (gram.label > unit_count) {
      throw Error(header, fmt::format("an n-gram has unit {} of {}", gram.label, unit_count));
    }
  }
  return table;
}

// Blank lines take the header's place, so that an error has the right line.
HiddenModel read_hidden_model(const TextFile& file, const Line& first, fst::SymbolTable& symbols) {
  const auto offset = static_cast<std::size_t>(first.text.data() - file.text.data());
  return fst::read_att<fst::Tropical>(
      {file.name, std::string(kHeaderLines, '\n') + file.text.substr(offset)}, &symbols);
}

}  // namespace

std::string to_text(const Learned& learned) {
  const auto& [symbols, input, output] = learned.notation;
  std::string text = fmt::format("{} {}\nsplit {} {}\n", kTransducerMagic, kTransducerVersion,
                                 spacing_name(input), spacing_name(output));
  if (const auto* hidden = std::get_if<HiddenModel>(&learned.model)) {
    const std::string arcs = fst::att_text(*hidden, &symbols);
    return text + fmt::format("arcs {}\n", std::count(arcs.begin(), arcs.end(), '\n')) + arcs;
  }
  const auto& table = std::get<PairTable>(learned.model);
  text += fmt::format("units {}\n", table.units.size());
  for (const Unit& unit : table.units) {
    text +=
        symbols.text(labels_of(unit.input)) + '\t' + symbols.text(labels_of(unit.output)) + '\n';
  }
  return text + ngram::to_text(table.grams, kStepsPerNat);
}

Learned read_learned(const TextFile& file) {
  const std::vector<Line> lines = lines_of(file);
  const auto header = split_at_spaces(lines.empty() ? "" : lines[0].text);
  if (header.size() != 2 || header[0] != kTransducerMagic) {
    throw Error({file.name, 1}, "this is not a model from `langdu train transducer`");
  }
  if (header[1] != kTransducerVersion) {
    throw Error(lines[0].place,
                fmt::format("the model has format {}, and this langdu reads format {}", header[1],
                            kTransducerVersion));
  }
  if (lines.size() <= kHeaderLines) throw Error(lines.back().place, "the model is cut off");

  Learned learned;
  read_spacings(lines[1], learned.notation);
  const Place& place = lines[2].place;
  const auto body = split_at_spaces(lines[2].text);
  if (body.size() != 2 || (body[0] != "units" && body[0] != "arcs")) {
    throw Error(place, "expected \"units\" or \"arcs\", and their number");
  }
  const auto count = static_cast<std::size_t>(parse_integer(body[1], place));
  const std::span<const Line> rest = std::span(lines).subspan(kHeaderLines);
  if (count > rest.size()) throw Error(lines.back().place, "the model is cut off");
  if (body[0] == "units") {
    learned.model = read_pair_table(rest, count, place, learned.notation.symbols);
  } else {
    learned.model = read_hidden_model(file, rest.front(), learned.notation.symbols);
  }
  return learned;
}

}  // namespace langdu::learning
