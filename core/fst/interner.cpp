#include "core/fst/interner.h"

namespace langdu::fst {

void IdTable::grow() {
  std::vector<Slot> old(slots_.size() * 2, Slot{0, kVacant});
  old.swap(slots_);
  for (const Slot slot : old) {
    if (slot.id != kVacant) slots_[probe(slot.hash, [](std::uint32_t) { return false; })] = slot;
  }
}

}  // namespace langdu::fst
