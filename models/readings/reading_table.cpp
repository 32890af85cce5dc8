#include "models/readings/reading_table.h"

#include <bit>

#include "core/error.h"

namespace langdu::readings {

std::vector<ReadingTable::Slot> ReadingTable::build(const std::vector<Item>& items) {
  const std::size_t homes = std::bit_ceil(2 * items.size() + 2);
  std::vector<Slot> slots(homes + 1);
  for (const Item& item : items) {
    const Hash hash(item.key, homes);
    std::size_t index = hash.home;
    while (slots[index].check != 0) ++index;
    slots[index] = {hash.check, item.reading, item.value};
    if (index + 1 == slots.size()) slots.emplace_back();
  }
  return slots;
}

ReadingTable::ReadingTable(std::span<const Slot> slots)
    : slots_(slots), homes_(std::bit_floor(slots.size())) {
  if (slots.empty() || slots.back().check != 0) {
    throw Error(Fault::kModel, "the model's table of readings is damaged");
  }
}

}  // namespace langdu::readings
