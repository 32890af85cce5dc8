#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <vector>

#include "data-tools/read/columns.h"

namespace langdu::cli {

/// An argument, a file or standard input.
struct InputSource {
  std::string name;
  std::size_t number = 0;           ///< In the order of reading.
  std::optional<RowLayout> rows{};  ///< With --column, from its first row on.
};

/// Warnings of one kind: the first few in words, and how many there are.
struct Warnings {
  static constexpr std::size_t kMostWorded = 5;

  std::vector<std::string> worded;
  std::size_t count = 0;

  bool is_full() const { return count >= kMostWorded; }
  void add(std::string warning) {
    if (count++ < kMostWorded) worded.push_back(std::move(warning));
  }
};

/// Consecutive input from one source, which one thread answers, and then the answers.
struct Batch {
  enum class Role : std::uint8_t {
    kText,
    kRow,
    kCopied,    ///< A header or a blank row.
    kUnclosed,  ///< An SSML document without its end, read for the sake of the error.
    kPiece,     ///< Of a stream.
    kLastPiece,
  };

  struct Item {
    Role role = Role::kText;
    std::size_t line = 0;
    std::size_t end = 0;  ///< In `text`, where the next item begins.
  };

  struct Answers {
    std::string output;
    Warnings unread;
    Warnings ragged;
    std::exception_ptr failure;  ///< Of the item after those that have their output.
  };

  InputSource source;
  std::string text;
  std::vector<Item> items;
  Answers answers;
};

}  // namespace langdu::cli
