#include "models/prosody/training.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/fields.h"
#include "core/trees/learn.h"

namespace langdu {
namespace {

/// How far a slot of a piece is from the juncture. Piece -1 is just before it and 1 just after.
int offset_of(std::string_view slot, std::int64_t piece, const Place& place) {
  constexpr int kFrameSize = kFrameSlots.size();
  constexpr int kFarthestPiece = 8;
  const auto index = static_cast<int>(std::ranges::find(kFrameSlots, slot) - kFrameSlots.begin());
  if (index >= kFrameSize - 1) throw Error(place, fmt::format("there is no slot {}", slot));
  if (piece == 0 || std::abs(piece) > kFarthestPiece) {
    throw Error(place, fmt::format("pieces count from -1 and 1 up to {}", kFarthestPiece));
  }
  const auto frames = static_cast<int>(piece < 0 ? piece : piece - 1);
  return frames * kFrameSize + index + 1;
}

TextFile question_file(const ModelFiles& files) {
  std::string text =
      fmt::format("{}\n{}", trees::TreeFile::kFirstLine, files.file("prosody/classes.rules").text);
  for (const Row& row : files.rows("prosody/questions.tsv", 3)) {
    for (const std::string_view piece : split_at_spaces(row.fields[1])) {
      const int offset = offset_of(row.fields[0], parse_integer(piece, row.place), row.place);
      for (const std::string_view set : split_at_spaces(row.fields[2])) {
        text += fmt::format("ask {}\n", trees::question_at(set, offset));
      }
    }
  }
  return {"prosody/classes.rules with prosody/questions.tsv", text};
}

Image tables_for(const trees::Forest& questions, const ModelFiles& files, const Image& model) {
  ImageWriter writer;
  Divider::compile(files, writer);
  Framer::compile(questions, model, writer);
  return writer.image();
}

/// The last byte of a piece, or nothing if the next piece is read from the same bytes.
std::optional<std::size_t> last_byte(const Utterance& utterance, const ProsodicPiece& piece) {
  if (piece.seam == Seam::kWord) {
    return utterance.span_of(utterance.words[piece.word].characters).end - 1;
  }
  const std::uint32_t end = utterance.syllables[piece.syllables.end - 1].span.end;
  if (end == 0 || end > utterance.syllables[piece.syllables.end].span.begin) return std::nullopt;
  return end - 1;
}

/// Any symbol of the class will do, as no question tells them apart.
std::string member_of(const rules::Alphabet& alphabet, rules::ClassId id) {
  const std::vector<rules::SymbolRange>& members = alphabet.members(id);
  return members.empty() ? "<other>" : alphabet.text_of(members.front().first);
}

}  // namespace

BreakTrainer::BreakTrainer(const ModelFiles& files, const Image& model)
    : questions_(question_file(files)),
      tables_(tables_for(questions_, files, model)),
      divider_(tables_),
      framer_(tables_) {}

void BreakTrainer::add(const Utterance& utterance, const BreakEvidence& evidence, float weight) {
  std::vector<ProsodicPiece> pieces;
  for (std::uint32_t word = 0; word < utterance.words.size();) {
    word = divider_.divide(utterance, word, pieces);
    Sentence sentence{{}, {}, evidence.only_level, weight};
    for (std::size_t index = 0; index + 1 < pieces.size(); ++index) {
      const std::optional<std::size_t> byte = last_byte(utterance, pieces[index]);
      const std::optional<Break> found = byte ? evidence.breaks[*byte] : std::nullopt;
      if (!found) continue;
      sentence.junctures.push_back({juncture_after(index), pieces[index].level, *found});
    }
    framer_.encode(utterance, pieces, sentence.symbols);
    sentences_.push_back(std::move(sentence));
  }
}

std::string BreakTrainer::train_level(const BreakLevel& level,
                                      const BreakTreeOptions& options) const {
  std::vector<trees::Sample> samples;
  for (const Sentence& sentence : sentences_) {
    if (sentence.only_level.value_or(level.level) != level.level) continue;
    trees::Sample sample{{}, {}, sentence.weight};
    for (const auto& [position, demanded, found] : sentence.junctures) {
      if (demanded >= level.level) continue;
      if (sample.input.empty()) {
        for (const rules::ClassId symbol : sentence.symbols) {
          sample.input.push_back(member_of(questions_.alphabet(), symbol));
        }
        sample.output.resize(sample.input.size());
      }
      sample.input[position] = level.symbol;
      sample.output[position] = found >= level.level ? kBreakOutput : kJoinOutput;
    }
    if (!sample.input.empty()) samples.push_back(std::move(sample));
  }
  constexpr double kLeastExamples = 8;
  const std::string file = learn_trees(questions_, samples,
                                       {.most_depth = options.depth,
                                        .least_examples = kLeastExamples,
                                        .trees_per_symbol = options.trees,
                                        .learning_rate = options.learning_rate});
  return file.substr(std::min(file.size(), file.find("\ntree ")));
}

std::string BreakTrainer::train(const BreakTreeOptions& options, const Progress& progress) const {
  std::string learned;
  for (std::size_t index = 0; index < kBreakLevels.size(); ++index) {
    progress.report("growing trees", index, kBreakLevels.size());
    learned += train_level(kBreakLevels[index], options);
  }
  if (learned.empty()) throw Error(Fault::kInput, "no sentence has two words to learn from");
  return fmt::format("{}\n{}{}", trees::TreeFile::kFirstLine, questions_.file().preamble, learned);
}

}  // namespace langdu
