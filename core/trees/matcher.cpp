#include "core/trees/matcher.h"

#include <utility>

#include "core/fst/properties.h"
#include "core/fst/reverse.h"

namespace langdu::trees {

Matcher::Matcher(rules::Compiler& compiler, const Question& question, Reading reading) {
  rules::Transducer strings = compiler.compile(*question.strings);
  if (!fst::is_acceptor(strings)) {
    throw Error(question.strings->place, "a question must be a set of strings, but this rewrites");
  }
  if (reading == Reading::kBackwards) strings = fst::reverse(strings);
  dfa = rules::tabulate(std::move(strings), compiler.alphabet().size());
  dead = dfa.step(dfa.start, rules::kEmptyClass);  // No string holds that class.
}

}  // namespace langdu::trees
