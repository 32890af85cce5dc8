#include "models/readings/readings.h"

namespace langdu {

void compile_readings(const Compilation& /*compilation*/) {}

Readings::Readings(const Image& /*image*/, const Settings& /*settings*/) {}

void Readings::choose(Utterance& /*utterance*/, Scratch& /*scratch*/) const {}

}  // namespace langdu
