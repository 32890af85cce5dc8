#include "data-tools/read/marked_input.h"

#include <memory>

#include "core/text/encoding.h"
#include "core/text/transcoder.h"
#include "data-tools/read/feeder.h"

namespace langdu::cli {
namespace {

ByteSink document_sink(const std::string& name, const Decoding& decoding, Feeder& feeder) {
  const ByteSink lines =
      line_sink(name, decoding, [&feeder](const Line& line) { feeder.take_line(line); });
  return [=, &feeder](std::string_view bytes, bool last) {
    lines(bytes, last);
    if (last) feeder.end_lines(name);
  };
}

// A stream cannot wait for enough text to detect its encoding, so it is UTF-8 unless one is named.
ByteSink sentence_sink(const std::string& name, const Decoding& decoding, Feeder& feeder) {
  const std::string named = decoding.encoding.empty() ? std::string(kUtf8) : decoding.encoding;
  return [=, &feeder, transcoder = std::shared_ptr<Transcoder>()](std::string_view bytes,
                                                                  bool last) mutable {
    if (!transcoder) {
      transcoder = std::make_shared<Transcoder>(choose_encoding(bytes, named).encoding,
                                                decoding.replace_invalid);
    }
    std::string text;
    const std::optional<InvalidBytes> invalid = transcoder->append(bytes, last, text);
    feeder.take_piece(name, text, last && !invalid);
    if (invalid) throw invalid_bytes_error({name}, *invalid, transcoder->encoding());
  };
}

}  // namespace

void MarkedInput::declare(Command command) {
  input.declare(command);
  command.option("--markup", markup, "What the text may hold; inline is {重|chong2} and {#2}")
      .one_of({"markdown", "none", "inline", "ssml"});
  command.flag("--ssml", ssml, "The same as --markup ssml");
  command.flag("--stream", stream, "Answer each sentence as soon as it has come, not each line");
}

void MarkedInput::read_each(Engine& engine, const std::function<void()>& visit) const {
  call(langdu_reader_set_markup, engine.reader(), ssml ? "ssml" : markup.c_str());
  Feeder feeder(engine, ssml || markup == "ssml", visit);
  input.pour([&](const std::string& name, const Decoding& decoding) {
    return stream ? sentence_sink(name, decoding, feeder) : document_sink(name, decoding, feeder);
  });
  feeder.report_rest();
}

}  // namespace langdu::cli
