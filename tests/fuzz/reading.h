#pragma once

#include <string>
#include <string_view>

#include "tests/support/handles.h"

namespace langdu::fuzz {

/// A reader of the full model that checks each result, through the C API as a caller would.
class CheckedReader {
 public:
  enum class Setup : bool {
    kDefault,
    kCustom,  ///< Taiwan's readings, Latin letters in Mandarin, and a user lexicon.
  };

  CheckedReader(const char* markup, Setup setup);

  /// Whether the text is accepted. If so, its words are in order, lie within it and cover all of it
  /// but spaces and markup; its syllables are legal; and it reads the same layer by layer.
  bool read(std::string_view text);

  /// Of the last text.
  std::string format(const char* name);
  /// The same holds for the last text's other segmentations, whose costs ascend.
  void check_alternatives();

  /// The sentences of a stream are the same however it is cut, and they are all of it.
  void check_stream(std::string_view bytes);

 private:
  void check_result();
  std::string sentences_of(std::string_view bytes, bool in_pieces);

  const char* markup_;
  test::ReaderHandle reader_;
  std::string text_;
};

}  // namespace langdu::fuzz
