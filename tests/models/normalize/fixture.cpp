#include "tests/models/normalize/fixture.h"

#include "models/output/formats.h"
#include "tests/support/shell.h"

namespace langdu::test {

std::shared_ptr<const Engine> engine_with_rules(const std::vector<std::string>& rule_files) {
  static const Image image = Image::open(build_path("langdu.image"));
  Settings settings;
  settings.rule_files = rule_files;
  return std::make_shared<const Engine>(image, settings);
}

std::string read_as(Reader& reader, std::string_view text, std::string_view format) {
  const Format& chosen = format_named(format);
  reader.read(text, chosen.needs);
  std::string output;
  chosen.write(reader.utterance(), output);
  return output;
}

}  // namespace langdu::test
