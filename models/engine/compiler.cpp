#include "models/engine/compiler.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "models/engine/engine.h"
#include "models/stage/compilation.h"
#include "models/stage/image_layout.h"

namespace langdu {
namespace {

constexpr std::string_view kLayoutSection = "engine/layout";

struct Stage {
  std::string_view name;
  void (*compile)(const Compilation&);
  bool is_built_on = false;  // Later stages hold its ids.
};

constexpr std::array kStages = {
    Stage{"hanzi", compile_hanzi, true},
    Stage{"context", compile_context, true},
    Stage{"dictionary", compile_dictionary, true},
    Stage{"morphology", compile_morphology},
    Stage{"numerals", compile_numerals},
    Stage{"names", compile_names},
    Stage{"transliteration", compile_transliteration},
    Stage{"normalize", compile_normalize},
    Stage{"english", compile_english},
    Stage{"readings", compile_readings},
    Stage{"prosody", compile_prosody},
    Stage{"sandhi", compile_sandhi},
    Stage{"allophones", compile_allophones},
};

void copy_stage(std::string_view stage, const Image& base, ImageWriter& image) {
  for (const std::string_view section : base.section_names()) {
    if (section.substr(0, section.find('/')) == stage) image.add_text(section, base.text(section));
  }
}

// `choose` says of each stage whether to compile it; it may copy the stage instead.
template <class Choose>
ImageWriter compile_stages(const LexiconSource& lexicon, const ModelFiles& files,
                           const Progress& progress, Choose choose) {
  ImageWriter image;
  image.add_value(kLayoutSection, kImageLayout);
  for (std::size_t index = 0; index < kStages.size(); ++index) {
    const Stage& stage = kStages[index];
    if (!choose(stage, image)) continue;
    progress.report(fmt::format("compiling {}", stage.name), index, kStages.size());
    const Image earlier = image.image();
    stage.compile({lexicon, files, earlier, image});
  }
  return image;
}

}  // namespace

std::vector<std::string> stage_names() {
  std::vector<std::string> names;
  names.reserve(kStages.size());
  for (const Stage& stage : kStages) names.emplace_back(stage.name);
  return names;
}

void check_layout(const Image& image) {
  const auto is_front_end = [](std::string_view section) { return section.starts_with("hanzi/"); };
  if (std::ranges::none_of(image.section_names(), is_front_end)) {
    image.refuse("it holds some other kind of model than a front end");
  }
  // The first layout did not state its number.
  const auto layout = image.has(kLayoutSection) ? image.value<std::uint32_t>(kLayoutSection) : 1;
  if (layout != kImageLayout) {
    image.refuse(fmt::format("{} release compiled it, in layout {}, and this one reads layout {}",
                             layout < kImageLayout ? "an older" : "a newer", layout, kImageLayout));
  }
}

ImageWriter compile_model(const LexiconSource& lexicon, const ModelFiles& files,
                          const Progress& progress) {
  return compile_stages(lexicon, files, progress, [](const Stage&, ImageWriter&) { return true; });
}

ImageWriter recompile_stages(const std::vector<std::string>& stages, const Image& base,
                             const LexiconSource& lexicon, const ModelFiles& files,
                             const Progress& progress) {
  bool ids_changed = false;
  return compile_stages(lexicon, files, progress, [&](const Stage& stage, ImageWriter& image) {
    const bool wanted = ids_changed || std::ranges::find(stages, stage.name) != stages.end();
    if (!wanted) copy_stage(stage.name, base, image);
    ids_changed |= wanted && stage.is_built_on;
    return wanted;
  });
}

ImageWriter compile_model_through(const std::string& last, const LexiconSource& lexicon,
                                  const ModelFiles& files) {
  bool done = false;
  return compile_stages(lexicon, files, {}, [&](const Stage& stage, ImageWriter&) {
    const bool wanted = !done;
    done |= stage.name == last;
    return wanted;
  });
}

}  // namespace langdu
