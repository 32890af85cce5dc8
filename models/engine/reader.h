#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "models/engine/engine.h"
#include "models/segmenter/lattice.h"
#include "models/utterance/layer.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// Takes texts through the cascade. It owns all the memory that the stages need, so each thread has
/// its own, and it allocates nothing once it has seen a text as long.
class Reader {
 public:
  explicit Reader(std::shared_ptr<const Engine> engine) : engine_(std::move(engine)) {}

  void set_syntax(Syntax syntax) { syntax_ = syntax; }

  /// For profiling: `watcher` hears the name of each stage as it ends.
  void watch(std::function<void(std::string_view)> watcher) { watcher_ = std::move(watcher); }

  void read(std::string_view text, Layer wanted);
  /// Adds the layers that the utterance still lacks.
  void analyse(Layer wanted);
  /// Leaves an empty text.
  void clear() { reset(""); }

  const Engine& engine() const { return *engine_; }
  const Utterance& utterance() const { return utterance_; }

  /// These return how many alternatives there are for `select`.
  std::size_t rank_segmentations(std::size_t most);
  std::size_t rank_pronunciations(std::size_t most);
  /// Returns the alternative's cost in nats.
  double select(std::size_t index);

  Lattice lattice() const { return {engine_->segmenter, utterance_}; }

 private:
  void reset(std::string_view text);
  void passed(std::string_view stage) const {
    if (watcher_) watcher_(stage);
  }
  void begin_ranking(std::size_t most);

  std::shared_ptr<const Engine> engine_;
  std::function<void(std::string_view)> watcher_;
  Utterance utterance_;
  Layer layer_ = Layer::kWords;

  Syntax syntax_ = Syntax::kMarkdown;
  Markup markup_;
  std::vector<ByteSpan> silent_;

  Corrections::Scratch corrections_;
  Normalizer::Scratch normalizer_;
  Segmenter::Scratch segmenter_;
  WordParts::Scratch word_parts_;
  MandarinLatin::Scratch mandarin_latin_;
  English::Scratch english_;
  Readings::Scratch readings_;
  Prosody::Scratch prosody_;
  Sandhi::Scratch sandhi_;
  Allophones::Scratch allophones_;

  // The last ranking is in one of these.
  std::vector<Segmentation> segmentations_;
  std::vector<Allophones::Variant> pronunciations_;
};

}  // namespace langdu
