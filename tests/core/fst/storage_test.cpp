#include "core/fst/frozen_fst.h"
#include "core/fst/graphviz.h"
#include "core/image/image.h"
#include "tests/core/fst/brute_force.h"
#include "tests/support/check.h"

namespace langdu::fst {
namespace {

using test::Dice;
using test::parse_fst;

TEST_CASE("a frozen machine outlives the image that it was opened from") {
  Dice dice(31);
  Fst<Log> fst =
      test::random_fst<Log>(dice, {.states = 8, .arcs = 60, .labels = 5, .cyclic = true});
  ImageWriter writer;
  FrozenFst<Log>(fst).write(writer, "machine");
  FrozenFst<Log>().write(writer, "empty");
  const FrozenFst<Log> frozen(writer.image(), "machine");
  CHECK_SAME(test::relation_of(frozen.thaw(), 4), test::relation_of(fst, 4));
  CHECK(!FrozenFst<Log>(writer.image(), "empty").has_start());
  for (const StateId state : fst.states()) {
    for (Label label = 0; label <= 6; ++label) {
      std::size_t count = 0;
      for (const Arc<Log>& arc : fst.arcs(state)) count += arc.input == label ? 1 : 0;
      CHECK(frozen.arcs_reading(state, label).size() == count);
      for (const Arc<Log>& arc : frozen.arcs_reading(state, label)) CHECK(arc.input == label);
    }
  }
}

TEST_CASE("a frozen machine whose arrays disagree is refused") {
  ImageWriter writer;
  writer.add("m.states", std::vector<std::uint32_t>{0, 0, 3, 0});
  writer.add("m.arcs", std::vector<Arc<Log>>(2));
  writer.add_value("m.start", state_at(0));
  CHECK_CONTAINS(test::error_of([&] { FrozenFst<Log>(writer.image(), "m"); }), "damaged");
}

TEST_CASE("a symbol table numbers names in order and survives an image") {
  SymbolTable symbols;
  CHECK(symbols.add("银") == 1);
  for (int i = 0; i < 100; ++i) symbols.add(std::to_string(i));
  CHECK(symbols.add("银") == 1);
  ImageWriter writer;
  symbols.write(writer, "symbols");
  const SymbolTable copy(writer.image(), "symbols");
  CHECK(copy.size() == 102);
  CHECK(copy.find("<eps>") == kEpsilon);
  CHECK(!copy.find("行"));
  CHECK(copy.text(Labels{1, 101}) == "银 99");
  CHECK_CONTAINS(test::error_of([&] { copy.name(102); }), "label 102 has no name");
}

TEST_CASE("AT&T text reads back as it was written, start state first") {
  const std::string text = "2\t0\t行\t<eps>\t0.1\n0\t1\t\u3000\thang2\n1\t-2.5\n";
  SymbolTable symbols;
  const Fst<Tropical> fst = read_att<Tropical>({"a.att", text}, &symbols);
  CHECK(fst.start() == state_at(2));
  CHECK(att_text(fst, &symbols) == text);
  CHECK(att_text(symbols) == "<eps>\t0\n行\t1\n\u3000\t2\nhang2\t3\n");
  CHECK(att_text(parse_fst("1 Infinity\n0\n")) == "1\tInfinity\n0\n");
  CHECK(att_text(parse_fst("\n")).empty());
  symbols.add("a b");
  CHECK_CONTAINS(test::error_of([&] { att_text(symbols); }), "cannot hold the symbol \"a b\"");
}

TEST_CASE("bad AT&T text is named by file and line") {
  const auto error = [](const char* text) {
    return test::error_of([&] { parse_fst<Probability>(text); });
  };
  CHECK_CONTAINS(error("0 1 1 1\n0 1 1\n"), "test.att:2: expected \"from to input output");
  CHECK_CONTAINS(error("0 1 a 1\n"), "test.att:1: expected a whole number");
  CHECK_CONTAINS(error("0 -1 1 1\n"), "expected a state");
  CHECK_CONTAINS(error("4000000000\n"), "expected a state");
  CHECK_CONTAINS(error("0 nan\n"), "nan");
  CHECK_CONTAINS(error("0 -0.5\n"), "not a weight");
}

TEST_CASE("a drawing escapes its labels") {
  SymbolTable symbols;
  const auto fst = read_att<Tropical>({"a.att", "0 1 \" <eps> 0.5\n1 2\n"}, &symbols);
  const std::string drawing = graphviz_text(fst, &symbols);
  CHECK_CONTAINS(drawing, "0 -> 1 [label=\"\\\":ε/0.5\"];");
  CHECK_CONTAINS(drawing, "1 [shape=doublecircle, label=\"1/2\"];");
}

}  // namespace

}  // namespace langdu::fst
