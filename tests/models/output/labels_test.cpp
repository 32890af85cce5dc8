#include <fmt/core.h>

#include "core/text/fields.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"

namespace langdu::test {
namespace {

std::vector<std::string> labels_of(std::string_view ssml) {
  const Outcome outcome =
      shell("langdu read --ssml --format hts", fmt::format("<speak>{}</speak>", ssml));
  REQUIRE_MESSAGE(outcome.status == 0, outcome.errors);
  const std::vector<std::string_view> labels =
      split(std::string_view(outcome.output).substr(0, outcome.output.size() - 1), ' ');
  return {labels.begin(), labels.end()};
}

// What stands between two delimiters in each label.
std::string column_of(const std::vector<std::string>& labels, std::string_view before, char after) {
  std::string column;
  for (const std::string& label : labels) {
    const std::size_t begin = label.find(before) + before.size();
    column += label.substr(begin, label.find(after, begin) - begin) + " ";
  }
  return column;
}

TEST_CASE("labels can be worked out by hand") {
  // 老鼠 的 #1 女儿 #3 玩儿 #4: four words, three prosodic words and two phrases.
  const std::vector<std::string> labels =
      labels_of(R"(<w role="n">老鼠</w><break strength="none"/><w role="u">的</w>)"
                R"(<break strength="x-weak"/><w role="n">女儿</w>，<w role="v">玩儿</w>？)");
  REQUIRE(labels.size() == 13);
  CHECK(column_of(labels, "-", '+') == "sil l ao sh u d e n v er pau uanr sil ");
  CHECK(labels[4] ==
        "ao^sh-u+d=e@2_1/A:2!3#5/B:2_1/C:2_2/D:2_4/E:2_5/F:xx&n!u/G:xx#2&1/H:xx!3&2/I:xx&5#1"
        "/J:1_2/K:1_2/L:1_2/M:0_0/N:6#4!3;2/O:q");
  CHECK(labels[7] ==
        "d^e-n+v=er@1_2/A:5!3#2/B:1_2/C:1_2/D:4_2/E:4_3/F:u&n!v/G:1#2&1/H:3!2&1/I:xx&5#1"
        "/J:1_1/K:2_1/L:1_2/M:1_0/N:6#4!3;2/O:q");
  CHECK(labels[10] ==
        "v^er-pau+uanr=sil@xx_xx/A:2!xx#2/B:xx_xx/C:xx_xx/D:xx_xx/E:xx_xx/F:n&xx!v/G:2#xx&1"
        "/H:2!xx&1/I:5&xx#1/J:xx_xx/K:xx_xx/L:xx_xx/M:3_xx/N:xx#xx!xx;xx/O:xx");
  CHECK(labels[0].starts_with("xx^xx-sil+l=ao@"));
}

TEST_CASE("English has syllables, sentences have silences, and a timed break is a pause") {
  const std::vector<std::string> labels = labels_of(R"(window！书<break time="50ms"/>包。)");
  CHECK(column_of(labels, "-", '+') == "sil W IH N D OW sil sh u pau b ao sil ");
  CHECK(column_of(labels, "@", '_') == "xx 1 2 3 1 2 xx 1 2 xx 1 2 xx ");
  CHECK(column_of(labels, "!", '#') == "xx 7 7 7 6 6 xx 1 1 xx 1 1 xx ");
  CHECK(column_of(labels, "/O:", ' ') == "xx e e e e e xx s s xx s s xx ");
}

TEST_CASE("a line with nothing to say has no labels") {
  CHECK(shell("langdu read --format hts", "\n……\n").output == "\n\n");
}

// The oracle takes a label apart by itself, and matches patterns as HTS does.
TEST_CASE("each question is true of just the labels with that value") {
  const Outcome outcome = shell(R"sh(python3 - <(langdu export questions) \
  <(langdu export questions --style merlin) \
  <(langdu read --format hts '小老鼠有12个女儿，这儿的Wi-Fi真快！嗯？') <<'END'
import fnmatch, re, sys
hts, merlin, labels = (open(path).read() for path in sys.argv[1:])
questions = re.findall(r'^QS "(.*?)(==|<=)(.*?)" \{(.*)\}$', hts, re.M)
numbers = re.findall(r'^CQS "(.*)" \{(.*)\(\\d\+\)(.*)\}$', merlin, re.M)
assert len(questions) == len(hts.splitlines()) == len({q[:3] for q in questions})
names = list(dict.fromkeys(question[0] for question in questions))
for label in labels.split():
    values = re.split(r"/[A-Z]:|[-^+=@_!#&;]", label)
    assert len(values) == len(names), label
    fields = dict(zip(names, values))
    answered = set()
    for name, relation, value, patterns in questions:
        holds = any(fnmatch.fnmatchcase(label, pattern) for pattern in patterns.split(","))
        if relation == "<=":
            assert holds == (fields[name] != "xx" and int(fields[name]) <= int(value)), name
        elif "," not in patterns:
            assert holds == (fields[name] == value), (name, value, label)
            answered |= {name} if holds else set()
    assert answered == set(names), (set(names) - answered, label)
    for name, before, after in numbers:
        found = re.search(re.escape(before) + r"(\d+)" + re.escape(after), label)
        assert (found[1] if found else "xx") == fields[name], name
print(len(names), len(numbers), len(labels.split()) > 30)
END)sh");
  CHECK_MESSAGE(outcome.status == 0, outcome.errors);
  CHECK(outcome.output == "43 29 True\n");
}

}  // namespace
}  // namespace langdu::test
