#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/text/utf8.h"
#include "data-tools/cli/html.h"
#include "data-tools/explain/passage.h"

namespace langdu::explain {
namespace {

std::string in_chinese(std::string_view text) {
  return fmt::format("<b lang=\"zh\">{}</b>", cli::escaped(text));
}

std::string grounds_of(Decider decider, const std::string& entry, const std::string& written) {
  switch (decider) {
    case Decider::kHanzi: return "its usual reading";
    case Decider::kDictionary: return "the entry " + in_chinese(entry);
    case Decider::kPhrase:
      return fmt::format("the entry {} in {}", in_chinese(entry), in_chinese(written));
    case Decider::kAffix: return "the form " + in_chinese(entry);
    case Decider::kName: return "the name " + in_chinese(written);
    case Decider::kTransliteration: return "the foreign name " + in_chinese(written);
    case Decider::kRule: return "normalization of " + in_chinese(written);
    case Decider::kLatin: return in_chinese(written) + " in Mandarin";
    case Decider::kPolyphone: return "its context";
    case Decider::kTaiwan: return "Taiwan’s reading";
    case Decider::kUser: return "your lexicon";
    case Decider::kMarkup: return "your markup";
  }
  return "";
}

std::string weighed_readings(const std::vector<WeighedReading>& weighed) {
  std::string html;
  for (const auto& [reading, cost] : weighed) {
    html += html.empty() ? fmt::format("<em>{}</em> over", marked(reading))
                         : fmt::format(" <span class=\"rival\">{} <i>+{:.1f}</i></span>",
                                       marked(reading), cost / kCostsPerNat);
  }
  return html;
}

std::string decision_cell(const Passage& passage, const Syllable& syllable,
                          const Reasons& reasons) {
  const std::string written = passage.written(passage.utterance().words[reasons.word].characters);
  const std::string_view name = name_of(syllable.decider);
  const std::string grounds = reasons.weighed.empty()
                                  ? grounds_of(syllable.decider, reasons.entry, written)
                                  : weighed_readings(reasons.weighed);
  std::string html = fmt::format("<span class=\"badge {0}\">{0}</span> {1}", name, grounds);
  if (reasons.listed != syllable.pinyin) {
    html += fmt::format("<small>overrules {}, from {}</small>", marked(reasons.listed),
                        grounds_of(reasons.listed_by, reasons.entry, written));
  } else if (syllable.decider == Decider::kPolyphone && reasons.listed_by != Decider::kHanzi) {
    html += fmt::format("<small>agrees with {}</small>",
                        grounds_of(reasons.listed_by, reasons.entry, written));
  }
  if (reasons.rule != nullptr) {
    html += fmt::format("<small>by <code>{}</code> at {}</small>", cli::escaped(reasons.rule->name),
                        cli::escaped(reasons.rule->place));
  }
  return html;
}

// Rounded down, so that only what is beyond all doubt shows as 100%.
std::string certainty_cell(const Reasons& reasons) {
  if (!reasons.certainty.runner_up) return "";
  return fmt::format("<span class=\"{}\">{:.0f}%</span>",
                     is_doubtful(reasons) ? "doubtful" : "sure",
                     std::min(99.0, std::floor(100 * reasons.certainty.chance)));
}

// The rules mark a tone that others must leave alone with a symbol, and turn that back at the end.
std::string sandhi_cell(const std::vector<ToneChange>& changes) {
  std::string html;
  for (const ToneChange& change : changes) {
    if (change.from == "<kept>") continue;
    const std::string effect = change.to == "<kept>"    ? "stays " + change.from
                               : change.to == "<erhua>" ? "joins its host"
                                                        : change.from + " → " + change.to;
    html += fmt::format(
        "<div title=\"sandhi/tones.rules, line {}\"><code>{}</code> <span>{}</span></div>",
        change.line, cli::escaped(change.rule), cli::escaped(effect));
  }
  return html;
}

// A bare tab may come out narrower than a space. Each half of a line has one.
std::string with_wide_tab(std::string_view half) {
  std::string html = cli::escaped(half);
  return html.replace(html.find('\t'), 1, "<i>\t</i>");
}

// With the runner-up if there is one, and else with the reading itself, for the person to replace.
std::string line_cell(const Syllable& syllable, const Reasons& reasons) {
  if (!reasons.lexicon_line) return "<small>only markup can change it</small>";
  const Pinyin other = reasons.certainty.runner_up;
  return fmt::format("<code class=\"line\" lang=\"zh\">{}<mark class=\"{}\">{}</mark>{}</code>",
                     with_wide_tab(reasons.lexicon_line->before), other ? "other" : "same",
                     (other ? other : syllable.pinyin).text(),
                     with_wide_tab(reasons.lexicon_line->after));
}

std::string syllable_row(const Passage& passage, std::size_t index) {
  const Syllable& syllable = passage.utterance().syllables[index];
  const Reasons& reasons = passage.explanation.syllables[index];
  std::string reading = marked(syllable.pinyin);
  if (syllable.spoken && (syllable.spoken != syllable.pinyin || syllable.rhotic)) {
    reading += fmt::format(" <span class=\"changed\">→ {}</span>",
                           marked(syllable.spoken, syllable.rhotic));
  }
  return fmt::format("<tr id=\"{}\"><th lang=\"zh\">{}<td>{}<td>{}<td>{}<td>{}<td>{}\n",
                     passage.anchor(index), cli::escaped(to_utf8(syllable.code)), reading,
                     decision_cell(passage, syllable, reasons), certainty_cell(reasons),
                     sandhi_cell(reasons.changes), line_cell(syllable, reasons));
}

}  // namespace

std::string reasons_view(const Passage& passage) {
  std::string words;
  for (const Word& word : passage.words) {
    if (!word.syllables.empty()) words += "<tbody>\n";
    for (std::size_t index = word.syllables.begin; index < word.syllables.end; ++index) {
      words += syllable_row(passage, index);
    }
  }
  if (words.empty()) return "";
  return "<table>\n<thead><tr><th><th>reading<th>decided by<th>certainty<th>sandhi "
         "rule<th>user-lexicon line\n" +
         words + "</table>\n";
}

}  // namespace langdu::explain
