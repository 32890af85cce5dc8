#pragma once

#include <cstdint>
#include <string>

#include "core/image/image.h"
#include "models/stage/model_files.h"

namespace langdu {

/// The fingerprint of an image that was compiled with files other than the built-in ones. The
/// engine never takes such an image for a lexicon's, and never replaces it.
inline constexpr std::uint64_t kCustomFingerprint = 0;

/// Identifies what this release compiles from the lexicon and its built-in files.
std::uint64_t model_fingerprint(const std::string& lexicon_path, const ModelFiles& files);

/// "words.image" for "words.sqlite".
std::string image_path_beside(const std::string& lexicon_path);

/// Opens an image, or the image of a lexicon; the empty path means the default model. A lexicon is
/// compiled unless the image beside it is current, and the result is saved there if it can be.
Image open_model(const std::string& path);

}  // namespace langdu
