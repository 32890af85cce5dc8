#include "models/translation/model.h"

#include <fmt/core.h>

#include "core/error.h"
#include "core/text/utf8.h"

namespace langdu::translation {
namespace {

constexpr std::uint32_t kFormatVersion = 1;
constexpr std::string_view kVersionSection = "translation/version";

void write_language(const Language& language, const std::string& name, ImageWriter& writer) {
  language.words.write(writer, name + "/words");
  writer.add_value(name + "/spacing", language.spacing);
}

Language read_language(const Image& image, const std::string& name) {
  return {fst::SymbolTable(image, name + "/words"), image.value<Spacing>(name + "/spacing")};
}

}  // namespace

void write_languages(const Bitext& bitext, ImageWriter& writer) {
  writer.add_value(kVersionSection, kFormatVersion);
  write_language(bitext.source, "source", writer);
  write_language(bitext.target, "target", writer);
}

Model::Model(const Image& image)
    : source(read_language(image, "source")),
      target(read_language(image, "target")),
      choice(image),
      reorderer(image) {
  if (source.spacing == Spacing::kEverywhere) return;
  for (const Label label : source.words.alphabet()) {
    const std::string_view word = source.words.name(label);
    for (std::size_t end = 0; end < word.size();) {
      next_code_point(word, end);
      source_prefixes.add(word.substr(0, end));
    }
  }
}

Model Model::open(const std::string& path) {
  const Image image = Image::open(path, "make a model with 'langdu train translation'");
  if (!image.has(kVersionSection)) {
    throw Error(Fault::kModel, path + " is not a translation model");
  }
  if (const auto version = image.value<std::uint32_t>(kVersionSection); version != kFormatVersion) {
    throw Error(Fault::kModel,
                fmt::format("{} is a translation model of format {}, and this release reads {}",
                            path, version, kFormatVersion));
  }
  return Model(image);
}

}  // namespace langdu::translation
