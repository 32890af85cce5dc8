#include "data-tools/compile/commands.h"

#include <fmt/core.h>

#include <memory>
#include <optional>

#include "core/image/atomic_file.h"
#include "core/installation.h"
#include "data-tools/cli/output.h"
#include "lexicon/store.h"
#include "models/engine/compiler.h"
#include "models/engine/model.h"
#include "models/profiles/profile.h"

namespace langdu::cli {
namespace {

struct CompileOptions {
  std::string lexicon;
  std::string output;
  std::string data_folder;
  std::vector<std::string> replacements;
  std::vector<std::string> stages;
  std::string base;
  std::string profile = "default";

  bool has_profile() const { return profile != "default"; }
  bool is_custom() const {
    return has_profile() || !data_folder.empty() || !replacements.empty() || !stages.empty();
  }
};

ModelFiles chosen_files(const CompileOptions& options) {
  ModelFiles files;
  if (!options.data_folder.empty()) files.replace_from(options.data_folder);
  for (const std::string& replacement : options.replacements) {
    const std::size_t equals = replacement.find('=');
    if (equals == std::string::npos) {
      throw Error(Fault::kArgument, fmt::format("--with takes NAME=FILE, not {}", replacement));
    }
    files.replace(replacement.substr(0, equals), read_text_file(replacement.substr(equals + 1)));
  }
  return files;
}

void compile(const CompileOptions& options) {
  if (options.is_custom() && options.output.empty()) {
    throw Error(Fault::kArgument, "name the image with --output, as it is not the lexicon's own");
  }
  ModelFiles files = chosen_files(options);
  const auto lexicon_path = [&] {
    return options.lexicon.empty() ? default_lexicon_path() : options.lexicon;
  };
  const std::string output =
      options.output.empty() ? image_path_beside(lexicon_path()) : options.output;
  if (lexicon::is_lexicon(output)) {
    throw Error(Fault::kArgument, fmt::format("the output {} is a lexicon", output));
  }
  const std::uint64_t fingerprint =
      options.is_custom() ? kCustomFingerprint : model_fingerprint(lexicon_path(), files);

  const Progress progress = progress_bar();
  std::optional<lexicon::Contents> contents;
  const auto lexicon = [&]() -> lexicon::Contents& {
    if (!contents) contents = lexicon::read_contents(lexicon_path(), progress);
    return *contents;
  };
  if (options.has_profile()) {
    apply_profile(read_profile(files, options.profile), lexicon(), files);
  }
  const ImageWriter image =
      options.stages.empty()
          ? compile_model(lexicon, files, progress)
          : recompile_stages(options.stages, open_model(options.base), lexicon, files, progress);
  write_file(output, image.bytes(fingerprint));
}

}  // namespace

void add_compile_commands(Command root) {
  const auto options = std::make_shared<CompileOptions>();
  Command command = root.subcommand("compile", "Compile a lexicon and the rule files to an image");
  command.option("lexicon,--lexicon", options->lexicon, "By default, the one that came with langdu")
      .named("FILE");
  command.option("-o,--output", options->output, "By default, beside the lexicon").named("IMAGE");
  command.option("--profile", options->profile, "small: an image under 10 MB, for devices")
      .one_of({"default", "small"});
  command.option("--with", options->replacements, "Your file in place of a built-in one")
      .named("NAME=FILE");
  command.option("--data", options->data_folder, "The same for a folder laid out like models/")
      .named("FOLDER");
  command.option("--only", options->stages, "Compile just this stage; may be repeated")
      .one_of(stage_names());
  command.option("--base", options->base, "The model that gives the other stages").named("MODEL");
  command.footer(
      "Example: langdu compile --only sandhi --with sandhi/tones.rules=my.rules -o my.image");
  command.on_run([options] { compile(*options); });
}

}  // namespace langdu::cli
