#include "data-tools/translate/pair_file.h"

#include <fmt/core.h>

#include "data-tools/cli/output.h"

namespace langdu::cli {
namespace {

TableLayout pair_layout() {
  return {.columns = {{{"source"}}, {{"target", "translation"}}, {{"intent", "type"}, false}}};
}

}  // namespace

PairFile::PairFile(const TextFile& file, bool reverse) : table_(file, pair_layout()) {
  if (size() == 0) throw Error(Place{file.name}, "has no pairs of sentences");
  for (const Row& row : table_.rows()) {
    sources_.push_back(row.fields[reverse ? 1 : 0]);
    targets_.push_back(row.fields[reverse ? 0 : 1]);
  }
}

std::string PairFile::type(std::size_t row) const {
  const std::string_view field = table_.rows()[row].fields[2];
  if (field.empty()) throw Error(place(row), "the intent is missing from the third column");
  return std::string(field);
}

translation::Bitext PairFile::bitext(Tokenizer& tokenizer, const Progress& progress) const {
  translation::Bitext bitext;
  bitext.source.spacing = translation::detect_spacing(sources_);
  bitext.target.spacing = translation::detect_spacing(targets_);
  for (std::size_t row = 0; row < size(); ++row) {
    progress.report("segmenting", row, size());
    const translation::Words source = tokenizer.words(sources_[row], bitext.source.spacing);
    const translation::Words target = tokenizer.words(targets_[row], bitext.target.spacing);
    if (std::max(source.size(), target.size()) > translation::kLongestSentence) {
      note(fmt::format("{}:{}: left out a pair of more than {} words", place(row).file,
                       place(row).line, translation::kLongestSentence));
      continue;
    }
    try {
      bitext.pairs.push_back({bitext.source.add(source), bitext.target.add(target)});
    } catch (const Error& error) {
      throw Error(place(row), error.what());
    }
  }
  return bitext;
}

}  // namespace langdu::cli
