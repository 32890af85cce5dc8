#include "data-tools/engine/engine.h"

#include "core/error.h"

namespace langdu::cli {
namespace {

Fault fault_of(langdu_status status) {
  switch (status) {
    case LANGDU_ERROR_ARGUMENT: return Fault::kArgument;
    case LANGDU_ERROR_INPUT: return Fault::kInput;
    case LANGDU_ERROR_FILE: return Fault::kFile;
    case LANGDU_ERROR_MODEL: return Fault::kModel;
    default: return Fault::kLimit;
  }
}

langdu_engine* open_engine(const EngineOptions& chosen) {
  langdu_options* options = nullptr;
  call(langdu_options_create, &options);
  const std::unique_ptr<langdu_options, decltype(&langdu_options_destroy)> owner(
      options, langdu_options_destroy);
  const auto set = [options](auto setter, const std::string& value) {
    if (!value.empty()) call(setter, options, value.c_str());
  };
  set(langdu_options_set_model, chosen.model);
  set(langdu_options_set_region, chosen.region);
  set(langdu_options_set_latin, chosen.latin);
  set(langdu_options_set_standard, chosen.standard);
  set(langdu_options_set_encoding, chosen.encoding);
  set(langdu_options_set_voice, chosen.voice);
  set(langdu_options_set_vocabulary, chosen.vocabulary);
  for (const std::string& name : chosen.without) set(langdu_options_disable, name);
  for (const std::string& path : chosen.user_lexicons) set(langdu_options_add_user_lexicon, path);
  for (const std::string& path : chosen.rules) set(langdu_options_add_rules, path);

  langdu_engine* engine = nullptr;
  call(langdu_engine_open, options, &engine);
  return engine;
}

langdu_reader* create_reader(const langdu_engine* engine) {
  langdu_reader* reader = nullptr;
  call(langdu_reader_create, engine, &reader);
  return reader;
}

template <class Record, class Getter>
std::vector<Record> all_records(const langdu_reader* reader, std::size_t count, Getter get) {
  std::vector<Record> records(count);
  for (std::size_t index = 0; index < count; ++index) {
    records[index].size = sizeof(Record);
    call(get, reader, index, &records[index]);
  }
  return records;
}

std::vector<std::string> all_names(const char* (*name_at)(std::size_t)) {
  std::vector<std::string> names;
  while (const char* const name = name_at(names.size())) names.emplace_back(name);
  return names;
}

}  // namespace

void EngineOptions::declare(Command command) {
  command.option("--model", model, "An image or a SQLite lexicon, in place of the default")
      .named("PATH");
  command.option("--region", region, "Whose readings to give").one_of({"cn", "tw"});
  command.option("--latin", latin, "Read Latin letters in English phones or Mandarin syllables")
      .one_of({"english", "mandarin"});
  command.option("--user-lexicon", user_lexicons, "Your own words and readings; may be repeated")
      .named("FILE");
  command.option("--rules", rules, "Your own normalization rules; may be repeated").named("FILE");
  command.option("--standard", standard, "A standard from 'langdu train segmenter'").named("FILE");
  command.option("--without", without, "Switch off a part of the segmenter; may be repeated")
      .one_of({"morphology", "names", "transliteration", "context"});
}

void EngineOptions::declare_voice(Command command) {
  std::string help = "The TTS engine whose tokens to give:";
  for (const std::string& name : all_names(langdu_voice_name)) help += " " + name + ",";
  command.option("--voice", voice, help + " or a target file").named("NAME");
  command.option("--vocabulary", vocabulary, "The voice's own file of tokens and their ids")
      .named("FILE");
}

std::string EngineOptions::format_or_default(const std::string& format) const {
  if (format.empty()) return voice.empty() ? "table" : "tokens";
  if (format == "tokens" && voice.empty()) {
    throw Error(Fault::kArgument, "--format tokens needs --voice");
  }
  if (format == "ids" && (voice.empty() || vocabulary.empty())) {
    throw Error(Fault::kArgument, "--format ids needs --voice and --vocabulary");
  }
  return format;
}

std::vector<std::string> format_names() { return all_names(langdu_format_name); }

void throw_failure(langdu_status status, langdu_error* error) {
  const std::unique_ptr<langdu_error, decltype(&langdu_error_destroy)> owner(error,
                                                                             langdu_error_destroy);
  throw Error(fault_of(status), langdu_error_message(error));
}

Engine::Engine(const EngineOptions& options)
    : Engine({open_engine(options), langdu_engine_close}, !options.voice.empty()) {}

Engine::Engine(std::shared_ptr<langdu_engine> engine, bool has_voice)
    : engine_(std::move(engine)),
      reader_(create_reader(engine_.get()), langdu_reader_destroy),
      has_voice_(has_voice) {}

bool Engine::has_word(std::string_view word) const {
  return langdu_engine_has_word(engine_.get(), word.data(), word.size()) != 0;
}

void Engine::read(std::string_view text, langdu_layer layer) {
  call(langdu_reader_read, reader_.get(), text.data(), text.size(), layer);
}

std::string_view Engine::format(const std::string& name) {
  langdu_text output{};
  call(langdu_reader_format, reader_.get(), name.c_str(), &output);
  return view(output);
}

std::vector<langdu_word> Engine::words() const {
  return all_records<langdu_word>(reader_.get(), langdu_reader_word_count(reader_.get()),
                                  langdu_reader_get_word);
}

std::vector<langdu_syllable> Engine::syllables() const {
  return all_records<langdu_syllable>(reader_.get(), langdu_reader_syllable_count(reader_.get()),
                                      langdu_reader_get_syllable);
}

std::vector<std::string> Engine::omitted() {
  if (!has_voice_) return {};
  langdu_voice_input input{};
  input.size = sizeof input;
  call(langdu_reader_tokenize, reader_.get(), &input);
  std::vector<std::string> texts;
  for (const langdu_token& omission :
       all_records<langdu_token>(reader_.get(), input.omitted_count, langdu_reader_get_omitted)) {
    texts.emplace_back(view(omission.text));
  }
  return texts;
}

}  // namespace langdu::cli
