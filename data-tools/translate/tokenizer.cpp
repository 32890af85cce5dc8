#include "data-tools/translate/tokenizer.h"

#include "core/text/characters.h"
#include "core/text/fields.h"

namespace langdu::cli {

translation::Words Tokenizer::words(std::string_view sentence, translation::Spacing spacing) {
  translation::Words words;
  for (const std::string_view stretch : split_at_spaces(sentence)) {
    std::size_t begin = 0;
    if (spacing != translation::Spacing::kEverywhere && has_ideograph(stretch)) {
      if (!engine_) engine_ = std::make_unique<Engine>(options_);
      engine_->read(stretch);
      for (const langdu_word& word : engine_->words()) {
        const std::size_t cut = word.begin;
        if (cut <= begin || cut >= stretch.size()) continue;
        if (translation::is_latin(stretch, cut - 1) && translation::is_latin(stretch, cut))
          continue;
        words.emplace_back(stretch.substr(begin, cut - begin));
        begin = cut;
      }
    }
    words.emplace_back(stretch.substr(begin));
  }
  return words;
}

}  // namespace langdu::cli
