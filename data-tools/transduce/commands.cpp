#include "data-tools/transduce/commands.h"

#include <fmt/core.h>

#include <memory>
#include <optional>
#include <set>

#include "core/fst/att.h"
#include "core/fst/invert.h"
#include "core/fst/join.h"
#include "core/learning/word_transducer.h"
#include "core/text/fields.h"
#include "data-tools/cli/output.h"
#include "data-tools/read/input.h"
#include "data-tools/transduce/score.h"
#include "data-tools/transduce/train.h"

namespace langdu::cli {
namespace {

using learning::Direction;
using learning::WordTransducer;

struct TransducerUse {
  std::string model_path;
  bool inverse = false;
  bool round_trip = false;
  std::size_t count = 0;
  Input input;
  std::string output_path;
  std::string symbols_path;

  void declare(Command command) {
    command.option("model", model_path, "From `langdu train transducer`").required().named("MODEL");
    command.flag("--inverse", inverse, "From outputs to words");
    command.flag("--round-trip", round_trip,
                 "Compose with the inverse: from a word to those with the same output");
  }

  learning::Learned read() const { return learning::read_learned(read_text_file(model_path)); }
  Direction there() const { return inverse ? Direction::kInverse : Direction::kForward; }
  Direction back() const { return inverse ? Direction::kForward : Direction::kInverse; }
};

class LineTransducer {
 public:
  LineTransducer(const TransducerUse& use, const learning::Learned& learned)
      : there_(learned, use.there()), count_(use.count) {
    if (use.round_trip) back_.emplace(learned, use.back());
  }

  /// The best output or, with a count, each output and its probability, separated by tabs.
  std::string answer(std::string_view line) {
    const auto [word, unknown] = there_.encode(line);
    for (const std::string& symbol : unknown) {
      if (!reported_.insert(symbol).second) continue;
      note(fmt::format("the model has no symbol {}, as in {}; it is skipped", symbol, trim(line)));
    }
    if (word.empty()) return "";
    if (!back_ && count_ == 0) return there_.spell_output(there_.best(word));

    const std::size_t count = std::max<std::size_t>(count_, 1);
    std::string text;
    for (const learning::Ranked& each :
         back_ ? rank_round_trips(there_, *back_, word, count) : there_.rank(word, count)) {
      if (!text.empty()) text += '\t';
      text += (back_ ? *back_ : there_).spell_output(each.output);
      if (count_ > 0) text += fmt::format("\t{:.4g}", each.probability);
    }
    return text;
  }

 private:
  WordTransducer there_;
  std::optional<WordTransducer> back_;
  std::size_t count_;
  std::set<std::string> reported_;
};

void transduce_lines(const TransducerUse& use) {
  LineTransducer transducer(use, use.read());
  use.input.for_each_line([&](std::string_view line) { print_line(transducer.answer(line)); });
}

void export_transducer(const TransducerUse& use) {
  const WordTransducer transducer(use.read(), use.there());
  fst::Fst<fst::Tropical> machine = transducer.to_fst();
  if (use.round_trip) machine = fst::compose(machine, fst::invert(machine));
  write_output(use.output_path, fst::att_text(machine, &transducer.symbols()));
  if (use.symbols_path.empty()) return;
  write_output(use.symbols_path, fst::att_text(transducer.symbols()));
}

}  // namespace

void add_transduce_commands(Command root) {
  add_train_transducer_command(root);
  add_eval_transducer_command(root);
  const auto use = std::make_shared<TransducerUse>();

  Command transduce = root.subcommand("transduce", "Apply a learned word transducer to each line");
  use->declare(transduce);
  use->input.declare(transduce);
  transduce
      .option("--nbest", use->count,
              "Print up to N outputs, each with its probability, on the line")
      .between(1, 10000)
      .named("N");
  transduce.footer("Example: echo bonjour | langdu transduce french.model --nbest 3");
  transduce.on_run([use] { transduce_lines(*use); });

  Command to_text =
      root.subcommand("fst").subcommand("transducer", "Export a learned word transducer");
  use->declare(to_text);
  to_text.option("-o,--output", use->output_path, "Write here, not to standard output")
      .named("FILE");
  to_text.option("--write-symbols", use->symbols_path, "Write the symbol table, for OpenFst")
      .named("FILE");
  to_text.on_run([use] { export_transducer(*use); });
}

}  // namespace langdu::cli
