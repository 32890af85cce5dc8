#include "data-tools/eval/agreement.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/text/delimited.h"
#include "core/text/fields.h"
#include "core/text/text_file.h"
#include "data-tools/eval/scores.h"
#include "data-tools/eval/segmentation.h"

namespace langdu::eval {
namespace {

constexpr std::string_view kJudgeColumn = "judge";

double similarity_of(const corpora::SegmentedCorpus& a, const corpora::SegmentedCorpus& b) {
  require_same_text(a, b);
  Matches total;
  for (std::size_t i = 0; i < a.sentences.size(); ++i) {
    total += match_spans(a.sentences[i].spans(), b.sentences[i].spans());
  }
  return (total.precision().share().value.value_or(0) + total.recall().share().value.value_or(0)) /
         2;
}

// Names become columns of the matrix, so they must differ.
void add_judge(Panel& panel, const std::string& name, bool person) {
  std::string unique = name;
  const auto taken = [&](const Judge& judge) { return judge.name == unique; };
  for (int copy = 2;
       unique == kJudgeColumn || std::any_of(panel.judges.begin(), panel.judges.end(), taken);
       ++copy) {
    unique = fmt::format("{} ({})", name, copy);
  }
  panel.judges.push_back({unique, person});
}

// A spreadsheet that separates with semicolons writes a decimal comma.
double parse_similarity(std::string_view field, const Place& place) {
  std::string number(field);
  std::replace(number.begin(), number.end(), ',', '.');
  const double value = parse_real(number, place);
  if (value >= 0 && value <= 1) return value;
  throw Error(place, fmt::format("a similarity is from 0 to 1, not {}", field));
}

void read_matrix_row(const Row& row, std::size_t index, Panel& panel) {
  const std::size_t size = panel.judges.size();
  if (row.fields[0] != panel.judges[index].name) {
    throw Error(row.place, fmt::format("expected the row of {}", panel.judges[index].name));
  }
  if (row.fields.size() > size + 1) throw Error(row.place, "more values than judges");
  for (std::size_t other = 0; other < size; ++other) {
    const std::string_view field = other + 1 < row.fields.size() ? row.fields[other + 1] : "";
    if (field.empty() && other <= index) continue;
    const double value = parse_similarity(field, row.place);
    if (other > index) {
      panel.similarity[index][other] = panel.similarity[other][index] = value;
    } else if (value != panel.similarity[index][other]) {
      throw Error(row.place,
                  fmt::format("the similarity to {} should be {}, not {}", panel.judges[other].name,
                              panel.similarity[index][other], field));
    }
  }
}

SquareMatrix all_ones(std::size_t size) {
  SquareMatrix matrix(size, std::vector<double>(size, 1));
  return matrix;
}

// With the other people, or nothing if there are none.
Share agreement_with_people(const Panel& panel, std::size_t judge) {
  double sum = 0;
  std::size_t count = 0;
  for (std::size_t other = 0; other < panel.judges.size(); ++other) {
    if (other == judge || !panel.judges[other].person) continue;
    sum += panel.similarity[judge][other];
    ++count;
  }
  return count == 0 ? Share{} : Share{sum / static_cast<double>(count)};
}

Section matrix_section(const Panel& panel) {
  Section section{"similarity", "Similarity: the mean of precision and recall", {}};
  section.columns.emplace_back(kJudgeColumn);
  for (std::size_t i = 0; i < panel.judges.size(); ++i) {
    section.columns.push_back(panel.judges[i].name);
    std::vector<Cell> row = {panel.judges[i].name};
    row.insert(row.end(), panel.similarity[i].begin(), panel.similarity[i].end());
    section.rows.push_back(std::move(row));
  }
  return section;
}

Section agreement_section(const Panel& panel) {
  const auto people = std::count_if(panel.judges.begin(), panel.judges.end(),
                                    [](const Judge& judge) { return judge.person; });
  double among_people = 0;
  for (std::size_t i = 0; i < panel.judges.size(); ++i) {
    if (!panel.judges[i].person) continue;
    among_people += agreement_with_people(panel, i).value.value_or(0) / static_cast<double>(people);
  }
  Section section{"agreement",
                  "Agreement with people, and as a share of theirs with each other",
                  {"judge", "kind", "agreement", "share"}};
  if (people > 1) section.rows.push_back({"all", "people", Share{among_people}, Share{1}});
  for (std::size_t i = 0; i < panel.judges.size(); ++i) {
    const Share own = agreement_with_people(panel, i);
    section.rows.push_back(
        {panel.judges[i].name, panel.judges[i].person ? "person" : "method", own,
         own.value && among_people > 0 ? Share{*own.value / among_people} : Share{}});
  }
  return section;
}

void add_scaling(const Panel& panel, Report& report) {
  SquareMatrix distances = panel.similarity;
  for (std::vector<double>& row : distances) {
    for (double& value : row) value = 1 - value;
  }
  const Scaling scaling = scale_classically(distances);
  Plot plot{fmt::format("Dimension 1 ({:.0f}%)", 100 * scaling.explained[0]),
            fmt::format("Dimension 2 ({:.0f}%)", 100 * scaling.explained[1]),
            "Dots are people and rings are methods. The nearer two are, the more they agree.",
            {}};
  Section map{"scaling", "Classical multidimensional scaling", {"judge", "x", "y"}};
  for (std::size_t i = 0; i < panel.judges.size(); ++i) {
    const auto [x, y] = scaling.points[i];
    map.rows.push_back({panel.judges[i].name, x, y});
    plot.points.push_back({panel.judges[i].name, x, y, !panel.judges[i].person});
  }
  map.plot = std::move(plot);
  report.sections.push_back(std::move(map));
  report.sections.push_back(
      {"dimensions",
       "How much of the distances each dimension explains",
       {"dimension", "explained"},
       {{"x", Share{scaling.explained[0]}}, {"y", Share{scaling.explained[1]}}}});
}

}  // namespace

Panel compare_judges(const std::vector<corpora::SegmentedCorpus>& people,
                     const std::vector<corpora::SegmentedCorpus>& methods) {
  Panel panel{{}, all_ones(people.size() + methods.size())};
  std::vector<const corpora::SegmentedCorpus*> all;
  for (const auto* group : {&people, &methods}) {
    for (const corpora::SegmentedCorpus& corpus : *group) {
      const std::size_t index = all.size();
      for (std::size_t other = 0; other < index; ++other) {
        panel.similarity[index][other] = panel.similarity[other][index] =
            similarity_of(*all[other], corpus);
      }
      all.push_back(&corpus);
      add_judge(panel, short_name(corpus.name), group == &people);
    }
  }
  return panel;
}

Panel read_panel(const TextFile& file, const std::vector<std::string>& methods) {
  std::deque<std::string> unquoted;
  std::vector<Row> rows = split_delimited(file, detect_separator(file, true), unquoted);
  if (rows.size() > 1 && rows[0].fields.size() == 1) rows.erase(rows.begin());  // A title.
  if (rows.size() < 3 || rows[0].fields.size() != rows.size()) {
    throw Error(Place{file.name}, "expected a header with two or more judges, and a row for each");
  }
  Panel panel{{}, all_ones(rows.size() - 1)};
  const std::vector<std::string_view> names(rows[0].fields.begin() + 1, rows[0].fields.end());
  for (const std::string_view name : names) {
    add_judge(panel, std::string(name), std::count(methods.begin(), methods.end(), name) == 0);
  }
  for (const std::string& method : methods) {
    if (std::count(names.begin(), names.end(), method) != 0) continue;
    throw Error(Fault::kArgument, fmt::format("{} has no judge named {}", file.name, method));
  }
  for (std::size_t i = 0; i < names.size(); ++i) read_matrix_row(rows[i + 1], i, panel);
  return panel;
}

Report study_agreement(const Panel& panel) {
  if (panel.judges.size() < 2) throw Error(Fault::kArgument, "agreement needs two or more judges");
  Report report{"agreement", {matrix_section(panel), agreement_section(panel)}};
  add_scaling(panel, report);
  return report;
}

}  // namespace langdu::eval
