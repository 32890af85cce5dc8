#include "models/engine/model.h"

#include <fmt/core.h>
#include <unistd.h>
#include <xxhash.h>

#include <optional>

#include "core/image/atomic_file.h"
#include "core/image/image_format.h"
#include "core/image/mapped_file.h"
#include "core/installation.h"
#include "lexicon/store.h"
#include "models/engine/compiler.h"
#include "models/stage/image_layout.h"

namespace langdu {
namespace {

constexpr std::string_view kCompileAgain = "compile it again from its lexicon";

std::optional<Image> usable_image(const std::string& path) {
  try {
    return Image::open(path, kCompileAgain);
  } catch (const Error&) {
    return std::nullopt;
  }
}

// Only a stale or damaged image gives way, never some other file of that name.
bool may_replace(const std::string& path, const std::optional<Image>& old) {
  if (old) return old->fingerprint() != kCustomFingerprint;
  return ::access(path.c_str(), F_OK) != 0 ||
         MappedFile(path).bytes().starts_with(image_format::kMagic);
}

Image image_of_lexicon(const std::string& lexicon_path) {
  const ModelFiles files;
  const std::uint64_t fingerprint = model_fingerprint(lexicon_path, files);
  const std::string path = image_path_beside(lexicon_path);
  const std::optional<Image> old = usable_image(path);
  if (old && old->fingerprint() == fingerprint) return *old;

  const lexicon::Contents contents = lexicon::read_contents(lexicon_path);
  const std::string bytes =
      compile_model([&]() -> const lexicon::Contents& { return contents; }, files)
          .bytes(fingerprint);
  try {
    if (may_replace(path, old)) write_file(path, bytes);
  } catch (const Error&) {
    // In a read-only folder the engine still works, and compiles again the next time.
  }
  return Image::from_bytes(bytes);
}

}  // namespace

std::uint64_t model_fingerprint(const std::string& lexicon_path, const ModelFiles& files) {
  const std::string sources = fmt::format("{} {} {} {}", lexicon::fingerprint_of(lexicon_path),
                                          files.fingerprint(), LANGDU_VERSION, kImageLayout);
  return XXH3_64bits(sources.data(), sources.size()) | 1U;
}

std::string image_path_beside(const std::string& lexicon_path) {
  const std::size_t dot = lexicon_path.find_last_of("./");
  const bool has_extension =
      dot != std::string::npos && lexicon_path[dot] == '.' && !lexicon_path.ends_with(".image");
  return lexicon_path.substr(0, has_extension ? dot : std::string::npos) + ".image";
}

Image open_model(const std::string& path) {
  const std::string chosen = path.empty() ? default_model_path() : path;
  Image image =
      lexicon::is_lexicon(chosen) ? image_of_lexicon(chosen) : Image::open(chosen, kCompileAgain);
  check_layout(image);
  return image;
}

}  // namespace langdu
