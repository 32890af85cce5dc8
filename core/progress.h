#pragma once

#include <cstddef>
#include <functional>
#include <string_view>
#include <utility>

namespace langdu {

/// Where long work reports how far it has come. The default tells nobody.
class Progress {
 public:
  using Listener = std::function<void(std::string_view task, std::size_t done, std::size_t total)>;

  Progress() = default;
  explicit Progress(Listener listener) : listener_(std::move(listener)) {}

  void report(std::string_view task, std::size_t done, std::size_t total) const {
    if (listener_) listener_(task, done, total);
  }

 private:
  Listener listener_;
};

}  // namespace langdu
