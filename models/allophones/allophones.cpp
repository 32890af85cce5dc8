#include "models/allophones/allophones.h"

namespace langdu {

void compile_allophones(const Compilation& /*compilation*/) {}

Allophones::Allophones(const Image& /*image*/, const Settings& /*settings*/) {}

void Allophones::realize(Utterance& /*utterance*/, Scratch& /*scratch*/) const {}

std::vector<Allophones::Variant> Allophones::variants(const Utterance& /*utterance*/,
                                                      std::size_t /*most*/) const {
  return {};
}

}  // namespace langdu
