#include "data-tools/explain/page.h"

#include <fmt/core.h>

#include <algorithm>

#include "capi/langdu.h"
#include "core/embedded_file.h"
#include "data-tools/cli/html.h"

namespace langdu {
std::span<const EmbeddedFile> explain_files();
}

namespace langdu::explain {
namespace {

constexpr std::uint32_t kLongestTitle = 24;

constexpr std::string_view kPage = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="generator" content="langdu {version}">
<title>{title} · langdu</title>
<style>
{style}</style>
<header>
<h1><span lang="zh">朗读</span> langdu explain</h1>
<ul class="key">
<li><svg viewBox="0 0 28 22"><path d="M3 11 25 3"/></svg>pitch as spoken
<li class="changed"><svg viewBox="0 0 28 22"><path class="listed" d="M3 15 13 19 25 7"/></svg>the dictionary’s tone, which sandhi changed
<li><span class="doubtful">worth checking</span>
</ul>
</header>
<main>
{sentences}</main>
<footer>Costs are negative natural logarithms of probabilities: the lower, the likelier. To change a
reading, put its line in a file, with the marked syllable as you want it, and pass the file with
<code>--user-lexicon</code>.</footer>
</html>
)";

std::string section(std::string_view name, std::string_view hint, const std::string& view,
                    bool is_open) {
  if (view.empty()) return "";
  return fmt::format("<details{}><summary><h2>{}</h2> <small>{}</small></summary>\n{}</details>\n",
                     is_open ? " open" : "", name, hint, view);
}

}  // namespace

void Page::add(const Explanation& explanation) {
  for (const Passage& passage : passages_of(explanation, ++text_count_)) add_sentence(passage);
}

// Only the first sentence lies open, so that a long text can still be read through.
void Page::add_sentence(const Passage& passage) {
  const bool is_first = sentence_count_++ == 0;
  if (is_first) {
    title_ = passage.written({0, std::min(kLongestTitle, passage.words.back().characters.end)});
  }
  sentences_ += fmt::format(
      "<article>\n{}{}{}{}</article>\n", ruby_view(passage),
      section("Word lattice",
              "the best path with its words’ costs; below, other words, and how much dearer the "
              "best path through each is",
              lattice_view(passage), is_first),
      section("Prosodic tree", "#4 sentence, #3 intonation phrase, #2 phrase, #1 prosodic word",
              tree_view(passage), is_first),
      section("Syllables", "what decided each, and how to change it", reasons_view(passage),
              is_first));
}

std::string Page::html() const {
  return fmt::format(kPage, fmt::arg("version", langdu_version()),
                     fmt::arg("title", cli::escaped(title_)),
                     fmt::arg("style", contents_of(explain_files(), "page.css")),
                     fmt::arg("sentences", sentences_));
}

}  // namespace langdu::explain
