#pragma once

#include <map>
#include <string>
#include <vector>

#include "models/hanzi/hanzi_table.h"

namespace langdu {

struct NameLists {
  std::map<Key, double> families;  ///< With how many people bear each.
  std::vector<Key> modern;
  std::vector<Key> historical;
};

/// The text of names/counts.tsv. Whatever is not a known family name and one or two more hanzi is
/// left out.
std::string count_names(const NameLists& lists, const HanziTable& hanzi);

/// Table 1 of Sproat et al. (1994) for a model that was compiled from `counts`: for six radicals,
/// the cost of a hanzi that no given name has ended with.
std::string unseen_hanzi_table(const Image& image, std::string_view counts);

}  // namespace langdu
