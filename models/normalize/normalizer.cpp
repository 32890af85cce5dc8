#include "models/normalize/normalizer.h"

namespace langdu {

void compile_normalize(const Compilation& /*compilation*/) {}

Normalizer::Normalizer(const Image& /*image*/, const Settings& /*settings*/) {}

void Normalizer::expand(Utterance& /*utterance*/, Scratch& /*scratch*/) const {}

}  // namespace langdu
