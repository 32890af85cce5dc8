#include "models/prosody/prosody.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/fields.h"
#include "core/trees/forest.h"
#include "models/stage/compilation.h"

namespace langdu {
namespace {

constexpr std::string_view kForestSection = "prosody/trees";

/// Stands for the cost of an output that the trees rule out, so that sums stay numbers.
constexpr float kRuledOut = 1000;

std::string rhythm_section(Break level) {
  return fmt::format("prosody/rhythm{}", static_cast<int>(level));
}

std::vector<float> length_costs_of(Break level, const TextFile& file) {
  for (const Row& row : rows_of(file, 2)) {
    if (parse_integer(row.fields[0], row.place) != static_cast<int>(level)) continue;
    std::vector<float> costs;
    for (const std::string_view field : split_at_spaces(row.fields[1])) {
      costs.push_back(static_cast<float>(parse_real(field, row.place)));
    }
    if (!costs.empty()) return costs;
  }
  throw Error(Place{file.name}, fmt::format("has no costs for level {}", static_cast<int>(level)));
}

void check_outputs(const trees::Forest& forest, const std::string& file) {
  for (const trees::Tree& tree : forest.trees()) {
    const bool is_level =
        std::ranges::find(kBreakLevels, tree.symbol, &BreakLevel::symbol) != kBreakLevels.end();
    if (!is_level) {
      throw Error(Place{file}, fmt::format("{} is not a level of break", tree.symbol));
    }
    for (const trees::OutputId output : forest.outputs_of(forest.class_of(tree.symbol))) {
      const std::string_view name = forest.outputs().name(output);
      if (name == kBreakOutput || name == kJoinOutput) continue;
      throw Error(Place{file}, fmt::format("a leaf may give {} or {}, but not {}", kBreakOutput,
                                           kJoinOutput, name));
    }
  }
}

void write_breaks(std::span<const ProsodicPiece> pieces, Utterance& utterance) {
  for (const ProsodicPiece& piece : pieces) {
    Word& word = utterance.words[piece.word];
    if (piece.syllables.end == word.syllables.end) {
      word.break_after = piece.level;
    } else {
      utterance.syllables[piece.syllables.end - 1].break_inside = piece.level;
    }
  }
}

}  // namespace

void compile_prosody(const Compilation& compilation) {
  const TextFile& file = compilation.files.file("prosody/breaks.trees");
  const trees::Forest forest(file);
  check_outputs(forest, file.name);
  trees::FrozenForest::write(forest, kForestSection, compilation.image);
  Divider::compile(compilation.files, compilation.image);
  Framer::compile(forest, compilation.earlier, compilation.image);
  for (const BreakLevel& each : kBreakLevels) {
    compilation.image.add(
        rhythm_section(each.level),
        length_costs_of(each.level, compilation.files.file("prosody/rhythm.tsv")));
  }
}

Prosody::Prosody(const Image& image, const Settings& /*settings*/)
    : divider_(image), framer_(image), forest_(image, kForestSection) {
  for (std::size_t index = 0; index < levels_.size(); ++index) {
    const BreakLevel& named = kBreakLevels[index];
    const rules::ClassId symbol = forest_.classes().of(named.symbol);
    const std::span<const fst::Label> outputs = forest_.outputs(symbol);
    const bool is_first =
        !outputs.empty() && forest_.output_names().name(outputs[0]) == kBreakOutput;
    levels_[index] = {named.level, symbol, outputs.size(), is_first,
                      image.array<float>(rhythm_section(named.level))};
  }
}

void Prosody::place_breaks(Utterance& utterance, Scratch& scratch) const {
  for (std::uint32_t word = 0; word < utterance.words.size();) {
    word = divider_.divide(utterance, word, scratch.pieces);
    if (scratch.pieces.size() > 1) {
      framer_.encode(utterance, scratch.pieces, scratch.symbols);
      forest_.scan(scratch.symbols, scratch.scan);
      raise_breaks(scratch);
    }
    write_breaks(scratch.pieces, utterance);
  }
}

void Prosody::weigh_cuts(const Level& level, std::span<Cut> cuts, Scratch& scratch) const {
  const auto optional = list_those(1, cuts.size(), scratch.optional, [&](std::size_t index) {
    cuts[index].is_demanded = scratch.pieces[cuts[index].piece].level >= level.level;
    return !cuts[index].is_demanded;
  });
  scratch.junctures.resize(optional.size());
  std::ranges::transform(optional, scratch.junctures.all().begin(),
                         [&](std::uint32_t cut) { return juncture_after(cuts[cut].piece); });
  const std::size_t width = level.output_count;
  scratch.costs.resize(optional.size() * width);
  forest_.costs_at(scratch.scan, scratch.junctures.all(), level.symbol, scratch.costs.all());
  const float sign = level.breaks_first ? 1 : -1;
  const float* costs = scratch.costs.all().data();
  for (const std::uint32_t cut : optional) {
    // Without trees, joining is free.
    const float first = width > 0 ? lesser(kRuledOut, costs[0]) : 0;
    const float second = width > 1 ? lesser(kRuledOut, costs[1]) : kRuledOut;
    cuts[cut].cost = sign * (first - second);
    costs += width;
  }
}

void Prosody::raise_breaks(Scratch& scratch) const {
  const std::span<ProsodicPiece> pieces = scratch.pieces;
  scratch.cuts.resize(1 + pieces.size());
  std::span<Cut> cuts = scratch.cuts.all();
  for (std::uint32_t index = 0; index < pieces.size(); ++index) {
    cuts[1 + index] = {pieces[index].end, index};
  }
  for (const Level& level : levels_) {
    cuts.front() = {};
    weigh_cuts(level, cuts, scratch);
    find_cheapest_cuts(cuts, level.length_costs);
    // The cuts that are taken close up at the end, and the next level chooses among them.
    std::size_t kept = cuts.size();
    for (std::size_t index = cuts.size() - 1; index != 0;) {
      const std::uint32_t piece = cuts[index].piece;
      index = cuts[index].previous;
      pieces[piece].level = greater(pieces[piece].level, level.level);
      cuts[--kept] = {pieces[piece].end, piece};
    }
    cuts = cuts.subspan(kept - 1);
  }
}

}  // namespace langdu
