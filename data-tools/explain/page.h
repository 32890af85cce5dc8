#pragma once

#include <cstddef>
#include <string>

#include "data-tools/explain/passage.h"

namespace langdu::explain {

/// One HTML file that needs nothing else, and has no script.
class Page {
 public:
  void add(const Explanation& explanation);

  bool empty() const { return sentence_count_ == 0; }
  std::string html() const;

 private:
  void add_sentence(const Passage& passage);

  std::string title_;
  std::string sentences_;
  std::size_t text_count_ = 0;
  std::size_t sentence_count_ = 0;
};

}  // namespace langdu::explain
