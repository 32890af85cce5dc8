#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "data-tools/cli/html.h"
#include "data-tools/explain/passage.h"

namespace langdu::explain {
namespace {

// The models of names propose nearly any two or three hanzi. Beyond this, that is only noise.
constexpr std::int64_t kMostRegretOfAGuess = 1200;
// A word that comes this close is drawn as a rival.
constexpr std::int64_t kMostRegretOfARival = 500;

using Choices = std::vector<const WordChoice*>;

Choices shown_choices(const Passage& passage) {
  const std::vector<WordChoice>& all = passage.explanation.choices;
  const Range whole{passage.words.front().characters.begin, passage.words.back().characters.end};
  Choices shown;
  auto choice = std::ranges::partition_point(
      all, [&](const WordChoice& each) { return each.word.characters.begin < whole.begin; });
  for (; choice != all.end() && choice->word.characters.begin < whole.end; ++choice) {
    const bool matters =
        choice->word.source == Source::kDictionary || choice->regret <= kMostRegretOfAGuess;
    if (matters && choice->word.characters.end <= whole.end) shown.push_back(&*choice);
  }
  return shown;
}

double in_nats(std::int64_t cost) { return static_cast<double>(cost) / kCostsPerNat; }

std::string choice_box(const Passage& passage, const WordChoice& choice, Range columns,
                       std::size_t row) {
  const Candidate& word = choice.word;
  const char* const rank = choice.is_chosen                       ? "best"
                           : choice.regret <= kMostRegretOfARival ? "rival"
                                                                  : "far";
  return fmt::format(
      "<div class=\"{}\" style=\"grid-area:{}/{}/auto/{}\" title=\"{}, {}\"><b "
      "lang=\"zh\">{}</b><small>{:.1f}{}</small></div>",
      rank, row + 1, columns.begin + 1, columns.end + 1, name_of(word.source), name_of(word.tag),
      cli::escaped(passage.written(word.characters)), in_nats(word.cost),
      choice.is_chosen ? "" : fmt::format(" <i>+{:.1f}</i>", in_nats(choice.regret)));
}

// A grid with a column from each place where a word begins to the next. The best path has the first
// row, and the others, the likeliest first, the highest row with room.
std::string stretch_grid(const Passage& passage, Choices choices) {
  std::vector<std::uint32_t> beginnings;
  for (const WordChoice* choice : choices) beginnings.push_back(choice->word.characters.begin);
  beginnings.erase(std::unique(beginnings.begin(), beginnings.end()), beginnings.end());
  const auto column_of = [&](std::uint32_t character) {
    return static_cast<std::size_t>(std::ranges::lower_bound(beginnings, character) -
                                    beginnings.begin());
  };
  std::ranges::stable_sort(choices, {}, [](const WordChoice* choice) {
    return choice->is_chosen ? -1 : choice->regret;
  });
  std::vector<std::string> rows;  // A byte for each column: whether it is taken.
  std::string html = "<div>";
  for (const WordChoice* choice : choices) {
    const Range columns =
        Range::of(column_of(choice->word.characters.begin), column_of(choice->word.characters.end));
    std::size_t row = 0;
    while (row < rows.size() && rows[row].find('x', columns.begin) < columns.end) ++row;
    if (row == rows.size()) rows.emplace_back(beginnings.size(), ' ');
    rows[row].replace(columns.begin, columns.size(), columns.size(), 'x');
    html += choice_box(passage, *choice, columns, row);
  }
  return html + "</div>\n";
}

}  // namespace

// Where no word spans a gap, the lattice falls apart into stretches, between which a line may end.
std::string lattice_view(const Passage& passage) {
  std::string html = "<div class=\"lattice\">\n";
  Choices stretch;
  std::uint32_t reach = 0;
  for (const WordChoice* choice : shown_choices(passage)) {
    if (!stretch.empty() && choice->word.characters.begin >= reach) {
      html += stretch_grid(passage, std::exchange(stretch, {}));
    }
    stretch.push_back(choice);
    reach = std::max(reach, choice->word.characters.end);
  }
  return html + stretch_grid(passage, stretch) + "</div>\n";
}

}  // namespace langdu::explain
