#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "capi/langdu.h"
#include "data-tools/cli/command.h"

namespace langdu::cli {

/// The options of every command that reads text.
struct EngineOptions {
  std::string model;
  std::string region = "cn";
  std::string latin = "english";
  std::string standard;
  std::vector<std::string> without;
  std::vector<std::string> user_lexicons;
  std::vector<std::string> rules;
  std::string encoding;  ///< For user lexicons; the command has the option.
  std::string voice;
  std::string vocabulary;

  void declare(Command command);
  /// Adds --voice and --vocabulary.
  void declare_voice(Command command);

  /// In place of an empty format: "tokens" with a voice, else "table". Throws if the format needs a
  /// voice or a vocabulary that is not given.
  std::string format_or_default(const std::string& format) const;
};

std::vector<std::string> format_names();

/// Calls a function of the C API with its error argument added, and throws what it reports.
void throw_failure(langdu_status status, langdu_error* error);
template <class Function, class... Arguments>
void call(Function function, Arguments... arguments) {
  langdu_error* error = nullptr;
  const langdu_status status = function(arguments..., &error);
  if (status != LANGDU_OK) throw_failure(status, error);
}

inline std::string_view view(langdu_text text) { return {text.data, text.length}; }

/// The C API's engine and one reader, owned and with errors as exceptions.
class Engine {
 public:
  explicit Engine(const EngineOptions& options);

  /// The same engine with a new reader, for another thread.
  Engine with_new_reader() const { return {engine_, has_voice_}; }

  bool has_word(std::string_view word) const;

  void read(std::string_view text, langdu_layer layer = LANGDU_LAYER_WORDS);

  /// These describe the text that was read last, and last until the next non-const call.
  std::string_view format(const std::string& name);
  std::vector<langdu_word> words() const;
  std::vector<langdu_syllable> syllables() const;
  /// What the voice has no tokens for; nothing without a voice. This ends earlier results.
  std::vector<std::string> omitted();

  const langdu_engine* handle() const { return engine_.get(); }
  langdu_reader* reader() { return reader_.get(); }

 private:
  Engine(std::shared_ptr<langdu_engine> engine, bool has_voice);

  std::shared_ptr<langdu_engine> engine_;
  std::unique_ptr<langdu_reader, decltype(&langdu_reader_destroy)> reader_;
  bool has_voice_;
};

}  // namespace langdu::cli
