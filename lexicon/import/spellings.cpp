#include "lexicon/import/spellings.h"

#include <Exception.hpp>
#include <Lexicon.hpp>
#include <MarisaDict.hpp>
#include <SimpleConverter.hpp>
#include <algorithm>

#include "core/text/utf8.h"
#include "lexicon/import/source_file.h"

namespace langdu::lexicon {
namespace {

// OpenCC throws its own exceptions, some of which are not std::exception.
template <class Action>
auto using_opencc(const std::string& path, Action action) {
  try {
    return action();
  } catch (const opencc::Exception& error) {
    throw Error(Place{path}, error.what());
  } catch (const std::runtime_error& error) {
    throw Error(Place{path}, error.what());
  }
}

// Each key with each of its values, the usual one first.
std::vector<Variant> pairs_in(const std::string& folder, const std::string& dictionary) {
  const std::string path = file_in(folder, {dictionary + ".ocd2"});
  const opencc::LexiconPtr entries = using_opencc(path, [&] {
    return opencc::SerializableDict::NewFromFile<opencc::MarisaDict>(path)->GetLexicon();
  });
  std::vector<Variant> pairs;
  for (const auto& entry : *entries) {
    for (const std::string& value : entry->Values()) {
      pairs.push_back({to_utf32(entry->Key()).at(0), to_utf32(value).at(0)});
    }
  }
  return pairs;
}

// The hanzi that conversion may turn into one that folds to another: 干, since 乾 stays.
std::set<char32_t> unstable_hanzi(const std::string& folder, const Folding& folding) {
  std::set<char32_t> unstable;
  for (const char* dictionary : {"STCharacters", "TWVariants", "HKVariants"}) {
    for (const auto [from, to] : pairs_in(folder, dictionary)) {
      if (folding.fold(from) != folding.fold(to)) unstable.insert(folding.fold(from));
    }
  }
  return unstable;
}

}  // namespace

std::vector<Variant> opencc_variants(const std::string& folder) {
  std::vector<Variant> variants;
  for (const char* dictionary : {"TSCharacters", "TWVariantsRev", "HKVariantsRev"}) {
    const std::vector<Variant> pairs = pairs_in(folder, dictionary);
    variants.insert(variants.end(), pairs.begin(), pairs.end());
  }
  return variants;
}

void import_spellings(const std::string& folder, const std::set<std::u32string>& words,
                      const std::set<std::u32string>& headwords, const Folding& folding,
                      Intake& intake) {
  const std::set<char32_t> unstable = unstable_hanzi(folder, folding);
  const auto is_unstable = [&](char32_t hanzi) { return unstable.contains(hanzi); };
  for (const char* configuration : {"s2t.json", "s2tw.json", "s2hk.json"}) {
    const std::string path = file_in(folder, {configuration});
    const auto converter =
        using_opencc(path, [&] { return std::make_unique<opencc::SimpleConverter>(path); });
    for (const std::u32string& word : words) {
      if (word.size() == 1 || std::none_of(word.begin(), word.end(), is_unstable)) continue;
      const std::u32string spelling = to_utf32(converter->Convert(to_utf8(word)));
      if (spelling.size() != word.size() || folding.fold(spelling) == folding.fold(word)) continue;
      if (headwords.contains(spelling) || headwords.contains(folding.fold(spelling))) continue;
      intake.add({.word = spelling,
                  .script = Script::kTraditional,
                  .simplified = word,
                  .source = "opencc"});
    }
  }
}

}  // namespace langdu::lexicon
