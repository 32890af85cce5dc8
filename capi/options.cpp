#include <fmt/core.h>

#include "capi/boundary.h"

using namespace langdu;
using namespace langdu::capi;

namespace {

template <class Change>
langdu_status change_option(langdu_options* options, const char* value, langdu_error** error,
                            Change change) {
  return guarded(error, [&] {
    change(required(options, "options").settings, required_string(value, "the option's value"));
  });
}

}  // namespace

langdu_status langdu_options_create(langdu_options** options, langdu_error** error) {
  return guarded(error, [&] {
    required(options, "options") = nullptr;
    *options = new langdu_options;
  });
}

void langdu_options_destroy(langdu_options* options) { delete options; }

langdu_status langdu_options_set_model(langdu_options* options, const char* path,
                                       langdu_error** error) {
  return change_option(options, path, error,
                       [](Settings& settings, std::string_view value) { settings.model = value; });
}

langdu_status langdu_options_set_region(langdu_options* options, const char* region,
                                        langdu_error** error) {
  return change_option(options, region, error, [](Settings& settings, std::string_view name) {
    if (name != "cn" && name != "tw") {
      throw Error(Fault::kArgument, fmt::format("the region is cn or tw, not {}", name));
    }
    settings.region = name == "tw" ? lexicon::Region::kTaiwan : lexicon::Region::kMainland;
  });
}

langdu_status langdu_options_set_latin(langdu_options* options, const char* language,
                                       langdu_error** error) {
  return change_option(options, language, error, [](Settings& settings, std::string_view name) {
    if (name != "english" && name != "mandarin") {
      throw Error(Fault::kArgument,
                  fmt::format("Latin letters are read as english or mandarin, not {}", name));
    }
    settings.latin = name == "mandarin" ? Latin::kMandarin : Latin::kEnglish;
  });
}

langdu_status langdu_options_disable(langdu_options* options, const char* submodel,
                                     langdu_error** error) {
  return change_option(options, submodel, error, [](Settings& settings, std::string_view name) {
    Submodels& submodels = settings.submodels;
    bool* const on = name == "morphology"        ? &submodels.morphology
                     : name == "names"           ? &submodels.names
                     : name == "transliteration" ? &submodels.transliteration
                     : name == "context"         ? &submodels.context
                                                 : nullptr;
    if (on == nullptr) throw Error(Fault::kArgument, fmt::format("there is no submodel {}", name));
    *on = false;
  });
}

langdu_status langdu_options_set_standard(langdu_options* options, const char* path,
                                          langdu_error** error) {
  return change_option(options, path, error, [](Settings& settings, std::string_view value) {
    settings.standard = value;
  });
}

langdu_status langdu_options_add_user_lexicon(langdu_options* options, const char* path,
                                              langdu_error** error) {
  return change_option(options, path, error, [](Settings& settings, std::string_view value) {
    settings.user_lexicons.emplace_back(value);
  });
}

langdu_status langdu_options_set_encoding(langdu_options* options, const char* encoding,
                                          langdu_error** error) {
  return change_option(options, encoding, error,
                       [](Settings& settings, std::string_view name) { settings.encoding = name; });
}

langdu_status langdu_options_add_rules(langdu_options* options, const char* path,
                                       langdu_error** error) {
  return change_option(options, path, error, [](Settings& settings, std::string_view value) {
    settings.rule_files.emplace_back(value);
  });
}

langdu_status langdu_options_set_voice(langdu_options* options, const char* voice,
                                       langdu_error** error) {
  return guarded(error,
                 [&] { required(options, "options").voice = required_string(voice, "voice"); });
}

langdu_status langdu_options_set_vocabulary(langdu_options* options, const char* path,
                                            langdu_error** error) {
  return guarded(error,
                 [&] { required(options, "options").vocabulary = required_string(path, "path"); });
}
