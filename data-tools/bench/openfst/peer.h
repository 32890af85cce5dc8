#pragma once

#include <cstdint>
#include <memory>
#include <vector>

/// OpenFst's algorithms behind types that both its C++17 and our C++20 can see.
namespace langdu::bench {

enum class Operation : std::uint8_t { kCompose, kDeterminize, kBestPath };

/// A tropical transducer. Its start is negative if it has none.
struct PlainMachine {
  struct Arc {
    int from;
    int input;
    int output;
    float cost;
    int to;
  };

  int start = -1;
  std::vector<float> final_costs;
  std::vector<Arc> arcs;
};

/// One operation on each of some machines, with OpenFst's default options.
class OpenFstTask {
 public:
  /// `right` is the second operand of each composition.
  OpenFstTask(Operation operation, const std::vector<PlainMachine>& operands,
              const PlainMachine& right);
  OpenFstTask(const OpenFstTask&) = delete;
  OpenFstTask& operator=(const OpenFstTask&) = delete;
  ~OpenFstTask();

  void clear_results();
  void run();
  std::vector<PlainMachine> results() const;

 private:
  struct Machines;

  Operation operation_;
  std::unique_ptr<Machines> machines_;
};

}  // namespace langdu::bench
