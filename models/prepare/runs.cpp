#include "models/prepare/plain_form.h"
#include "models/prepare/prepare.h"

namespace langdu {
namespace {

class RunFinder {
 public:
  explicit RunFinder(const std::vector<Character>& characters) : characters_(characters) {}

  std::size_t end_of_run(std::size_t begin, bool of_emoji) const {
    const Character& first = characters_[begin];
    std::size_t end = begin + 1;
    if (first.kind == Kind::kDigit) {
      end = end_of_joined(end, Kind::kDigit, U".");
      return is_one_of(end, U"%") ? end + 1 : end;
    }
    if (first.kind == Kind::kLetter) return end_of_joined(end, Kind::kLetter, U"-‐'’");
    if (of_emoji) {
      while (is_free(end) && is_emoji(characters_[end].code)) ++end;
    } else if (first.kind == Kind::kUnknown) {
      end = end_of_joined(end, Kind::kUnknown, U"");
    } else if (is_one_of(end, {&first.code, 1}) && is_one_of(begin, U"…—―─.-~*=_")) {
      while (is_one_of(end, {&first.code, 1})) ++end;
    }
    return end;
  }

 private:
  bool is_free(std::size_t index) const {
    return index < characters_.size() && characters_[index].claim == kUnclaimed;
  }

  bool is_one_of(std::size_t index, std::u32string_view codes) const {
    return is_free(index) && codes.find(characters_[index].code) != std::u32string_view::npos;
  }

  // Characters of one kind, and single joiners between them.
  std::size_t end_of_joined(std::size_t end, Kind kind, std::u32string_view joiners) const {
    const auto is_kind = [&](std::size_t at) {
      return is_free(at) && characters_[at].kind == kind;
    };
    while (is_kind(end) || (is_one_of(end, joiners) && is_kind(end + 1))) ++end;
    return end;
  }

  const std::vector<Character>& characters_;
};

}  // namespace

void claim_runs(Utterance& utterance) {
  const RunFinder finder(utterance.characters);
  for (std::size_t begin = 0; begin < utterance.characters.size(); ++begin) {
    while (utterance.keys[begin] != kNoHanzi) ++begin;
    if (begin == utterance.characters.size()) return;
    const Character& first = utterance.characters[begin];
    if (first.kind == Kind::kSpace || first.claim != kUnclaimed) continue;
    const bool of_emoji = first.kind == Kind::kSymbol && is_emoji(first.code);
    const Range run = Range::of(begin, finder.end_of_run(begin, of_emoji));
    switch (first.kind) {
      case Kind::kDigit: utterance.claim(run, Source::kNumber, Tag::m); break;
      case Kind::kLetter: utterance.claim(run, Source::kLatin, Tag::eng); break;
      case Kind::kPunctuation: utterance.claim(run, Source::kPunctuation, Tag::w); break;
      case Kind::kSymbol: utterance.claim(run, Source::kSymbol, Tag::w).respelled = of_emoji; break;
      default: utterance.claim(run, Source::kUnknown, Tag::x);
    }
  }
}

}  // namespace langdu
