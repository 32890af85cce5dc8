#include "data-tools/read/reading.h"

#include <algorithm>
#include <memory>
#include <thread>

#include "core/text/encoding.h"
#include "core/text/transcoder.h"
#include "data-tools/cli/output.h"
#include "data-tools/read/feeder.h"
#include "data-tools/read/jobs.h"
#include "data-tools/read/printer.h"

namespace langdu::cli {
namespace {

ByteSink document_sink(const std::string& name, const Decoding& decoding, Feeder& feeder) {
  const ByteSink lines =
      line_sink(name, decoding, [&feeder](const Line& line) { feeder.take_line(line); });
  return [=, &feeder](std::string_view bytes, bool last) {
    lines(bytes, last);
    if (last) feeder.end_lines();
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
    feeder.take_piece(text, last && !invalid);
    if (invalid) throw invalid_bytes_error({name}, *invalid, transcoder->encoding());
  };
}

void check_plan(const ReadingPlan& plan, const Rendering& rendering) {
  plan.columns.check();
  const bool has_column = !plan.columns.column.empty();
  if (plan.stream && (plan.jobs != 1 || has_column)) {
    throw Error(Fault::kArgument, "--stream takes neither --jobs nor --column");
  }
  if (has_column && rendering.has_paragraphs) {
    throw Error(Fault::kArgument, "--column needs a format of one line, such as --format spoken");
  }
}

std::vector<Answerer> answerers_for(const TextOptions& text, const ReadingPlan& plan,
                                    const Rendering& rendering) {
  const Engine shared = text.open_engine();
  const std::size_t count =
      plan.jobs != 0 ? plan.jobs : std::max(1U, std::thread::hardware_concurrency());
  std::optional<Review> review;
  if (plan.report || !plan.report_path.empty())
    review.emplace(plan.report_size, rendering.has_voice);
  std::vector<Answerer> answerers;
  for (std::size_t job = 0; job < count; ++job) {
    Engine engine = shared.with_new_reader();
    text.set_markup(engine);
    answerers.emplace_back(std::move(engine), rendering, review);
  }
  return answerers;
}

void answer_all(const TextOptions& text, const ReadingPlan& plan, const Rendering& rendering,
                std::vector<Answerer>& answerers) {
  Meter meter(text.input);
  Printer printer(rendering, meter);
  Jobs jobs(
      answerers.size(), [&](std::size_t job, Batch& batch) { answerers[job].answer(batch); },
      [&](const Batch& batch) { printer.print_answers(batch); });
  Feeder feeder(jobs, rendering, plan.columns, text.is_ssml());
  const auto sink_for = [&](const std::string& name, const Decoding& decoding) -> ByteSink {
    feeder.begin_source(name);
    return [&meter, sink = (plan.stream ? sentence_sink : document_sink)(name, decoding, feeder)](
               std::string_view bytes, bool last) {
      meter.add_bytes(bytes.size());
      sink(bytes, last);
    };
  };
  const auto catch_up = [&] {
    feeder.flush();
    return jobs.deliver_oldest();
  };
  // What came before bad input is answered first, and an error in that is the earlier one.
  std::exception_ptr failure;
  try {
    text.input.pour(sink_for, catch_up);
  } catch (...) {
    failure = std::current_exception();
  }
  while (catch_up()) {
  }
  if (failure) std::rethrow_exception(failure);
  printer.finish();
}

void write_report(const std::vector<Answerer>& answerers, const std::string& path) {
  Review review = *answerers.front().review();
  for (std::size_t job = 1; job < answerers.size(); ++job) review.merge(*answerers[job].review());
  const std::string table = review.table();
  flush_output();
  if (!path.empty()) return write_output(path, table);
  note(std::string_view(table).substr(0, table.size() - 1));
}

}  // namespace

void TextOptions::declare(Command command) {
  input.declare(command);
  command.option("--markup", markup, "What the text may hold; inline is {重|chong2} and {#2}")
      .one_of({"markdown", "none", "inline", "ssml"});
  command.flag("--ssml", ssml, "The same as --markup ssml");
  engine.declare(command);
}

Engine TextOptions::open_engine() const {
  EngineOptions chosen = engine;
  chosen.encoding = input.decoding.encoding;
  return Engine(chosen);
}

void TextOptions::set_markup(Engine& reading) const {
  call(langdu_reader_set_markup, reading.reader(), ssml ? "ssml" : markup.c_str());
}

void ReadingPlan::declare_stream(Command command) {
  command.flag("--stream", stream, "Answer each sentence as soon as it has come, not each line");
}

void ReadingPlan::declare_corpus(Command command) {
  command.option("-j,--jobs", jobs, "Read with N threads, in order; 0 is one for each processor")
      .between(0, kMostJobs);
  columns.declare(command);
  command.flag("--report", report,
               "At the end, list unknown characters and the least certain readings");
  command.option("--report-to", report_path, "Write that list here, not to standard error")
      .named("FILE");
  command.option("--report-size", report_size, "How many readings it lists at most");
}

void read_all(const TextOptions& text, const ReadingPlan& plan, const Rendering& rendering) {
  check_plan(plan, rendering);
  text.input.check_output_path(plan.report_path);
  std::vector<Answerer> answerers = answerers_for(text, plan, rendering);
  answer_all(text, plan, rendering, answerers);
  if (answerers.front().review()) write_report(answerers, plan.report_path);
}

}  // namespace langdu::cli
