#include "models/normalize/normalizer.h"

#include <algorithm>

#include "core/rules/compiler.h"
#include "models/stage/compilation.h"
#include "models/stage/rule_files.h"

namespace langdu {
namespace {

constexpr const char* kOrdinarySection = "normalize/main";
constexpr const char* kSayAsSection = "normalize/say-as";
constexpr const char* kRulesFolder = "normalize/rules/";

/// "langdu:numbers.rules" is a built-in file, and so is whatever that imports.
TextFile imported_by_user(std::string_view name, std::string_view importer) {
  constexpr std::string_view kScheme = "langdu:";
  if (name.starts_with(kScheme)) {
    name.remove_prefix(kScheme.size());
  } else if (!importer.starts_with(kScheme)) {
    return rules::disk_resolver()(name, importer);
  }
  return {std::string(kScheme).append(name),
          ModelFiles().file(kRulesFolder + std::string(name)).text};
}

}  // namespace

void compile_normalize(const Compilation& compilation) {
  const std::string folder = kRulesFolder;
  rules::Matcher::compile(rule_file(compilation.files, folder + "main.rules"), kOrdinarySection,
                          compilation.image);
  rules::Matcher::compile(rule_file(compilation.files, folder + "say-as.rules"), kSayAsSection,
                          compilation.image);
}

Normalizer::Grammar::Grammar(const Image& image, const std::string& name)
    : matcher(image, name), marks(matcher.symbol_names()) {}

Normalizer::Normalizer(const Image& image, const Settings& settings)
    : hanzi_(image), ordinary_(image, kOrdinarySection), say_as_(image, kSayAsSection) {
  for (const std::string& path : settings.rule_files) {
    user_grammars_.insert(user_grammars_.begin(), user_grammar(path));
  }
}

Normalizer::Grammar Normalizer::user_grammar(const std::string& path) {
  const rules::RuleFile file(read_text_file(path), imported_by_user);
  if (file.rules().empty()) throw Error(Place{path}, "there is no rule in this file");
  ImageWriter writer;
  rules::Matcher::compile(file, "user", writer);
  return rules::blaming({path}, [&] { return Grammar(writer.image(), "user"); });
}

void Normalizer::expand(Utterance& utterance, Scratch& scratch) const {
  const Range whole = Range::of(0, utterance.characters.size());
  for (const Grammar& grammar : user_grammars_) {
    for (const Script script : {Script::kAsWritten, Script::kSimplified}) {
      spell(utterance, whole, script, scratch.text);
      grammar.claim_matches(rules::RuleSet::all(), whole, utterance, scratch);
    }
  }
  spell(utterance, whole, Script::kSimplified, scratch.text);
  ordinary_.claim_matches(rules::RuleSet::all(), whole, utterance, scratch);
}

bool Normalizer::say_as(std::string_view type, Range characters, Utterance& utterance,
                        Scratch& scratch) const {
  std::string rule_name(type);
  std::replace(rule_name.begin(), rule_name.end(), ':', '_');
  const std::size_t claim_count = utterance.claims.size();
  spell(utterance, characters, Script::kSimplified, scratch.text);
  say_as_.claim_matches(say_as_.matcher.rules_named(rule_name), characters, utterance, scratch);
  return utterance.claims.size() > claim_count;
}

void Normalizer::spell(const Utterance& utterance, Range characters, Script script,
                       std::u32string& text) const {
  text.resize(characters.size());
  char32_t* next = text.data();
  const bool folds = script == Script::kSimplified;
  for (const Character& character :
       std::span(utterance.characters).subspan(characters.begin, characters.size())) {
    char32_t code = character.code;
    if (character.plain != character.hanzi && folds) code = hanzi_.code(character.plain);
    // The Chinese comma has been folded to the ASCII one, but it never separates thousands.
    if (code == U',' && utterance.text_of(character.span) == "，") code = U'，';
    *next++ = code;
  }
}

void Normalizer::Grammar::claim_matches(const rules::RuleSet& active, Range characters,
                                        Utterance& utterance, Scratch& scratch) const {
  const std::u32string_view text = scratch.text;
  const Character* const source = utterance.characters.data() + characters.begin;
  std::size_t limit = 0;  // Of the unclaimed stretch that holds `begin`.
  for (std::size_t begin = 0; begin < text.size(); ++begin) {
    if (!matcher.may_begin(text[begin])) continue;
    limit = std::max(limit, begin);
    while (limit < text.size() && source[limit].claim == kUnclaimed) ++limit;
    const auto match = matcher.match(text, begin, limit, scratch.search, active);
    if (!match) continue;
    marks.claim(Range::of(characters.begin + begin, characters.begin + match->end), match->output,
                utterance);
    utterance.claims.back().rule = match->rule;
    begin = match->end - 1;
  }
}

}  // namespace langdu
