#include "models/translation/bitext.h"

#include "core/error.h"

namespace langdu::translation {

Labels Language::add(std::span<const std::string> sentence) {
  Labels labels;
  for (const std::string& word : sentence) {
    labels.push_back(words.add(word));
    if (labels.back() == fst::kEpsilon) {
      throw Error(Fault::kInput, word + " is the name of the empty word, and cannot be learned");
    }
  }
  return labels;
}

}  // namespace langdu::translation
