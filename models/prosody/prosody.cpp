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
    levels_[index] = {named.level, symbol, is_first ? 0U : 1U,
                      image.array<float>(rhythm_section(named.level))};
  }
}

void Prosody::place_breaks(Utterance& utterance, Scratch& scratch) const {
  for (std::uint32_t word = 0; word < utterance.words.size();) {
    word = divider_.divide(utterance, word, scratch.pieces);
    if (scratch.pieces.size() > 1) {
      framer_.encode(utterance, scratch.pieces, scratch.symbols);
      forest_.scan(scratch.symbols, scratch.scan);
      for (const Level& level : levels_) raise_breaks(level, scratch);
    }
    write_breaks(scratch.pieces, utterance);
  }
}

float Prosody::break_cost(const Level& level, const trees::Scan& scan, std::size_t piece) const {
  std::array<float, 2> costs = {0, kRuledOut};  // Without trees, joining is free.
  forest_.costs(scan, juncture_after(piece), level.symbol, costs);
  return std::min(costs[level.break_output], kRuledOut) -
         std::min(costs[1 - level.break_output], kRuledOut);
}

void Prosody::raise_breaks(const Level& level, Scratch& scratch) const {
  std::vector<Cut>& cuts = scratch.cuts;
  cuts.assign(1, {});
  for (std::uint32_t index = 0; index < scratch.pieces.size(); ++index) {
    const ProsodicPiece& piece = scratch.pieces[index];
    if (static_cast<int>(piece.level) + 1 == static_cast<int>(level.level)) {
      cuts.push_back({piece.end, index, break_cost(level, scratch.scan, index)});
    } else if (piece.level >= level.level) {
      cuts.push_back({piece.end, index});
      find_cheapest_cuts(cuts, level.length_costs);
      for (std::uint32_t cut = cuts.back().previous; cut != 0; cut = cuts[cut].previous) {
        scratch.pieces[cuts[cut].piece].level = level.level;
      }
      cuts.assign(1, {piece.end});
    }
  }
}

}  // namespace langdu
