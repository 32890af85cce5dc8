#include <sqlite3.h>

#include <array>
#include <cstdlib>
#include <functional>
#include <pugixml.hpp>

#include "tests/support/allocations.h"
#include "tests/support/check.h"
#include "tests/support/handles.h"
#include "tests/support/sanitizers.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

// SQLite and pugixml do not use operator new.
void count_allocations_of_libraries() {
  static sqlite3_mem_methods usual;
  if (usual.xMalloc != nullptr) return;
  REQUIRE(sqlite3_config(SQLITE_CONFIG_GETMALLOC, &usual) == SQLITE_OK);
  sqlite3_mem_methods counted = usual;
  counted.xMalloc = [](int size) { return admit_allocation() ? usual.xMalloc(size) : nullptr; };
  counted.xRealloc = [](void* old, int size) {
    return admit_allocation() ? usual.xRealloc(old, size) : nullptr;
  };
  REQUIRE(sqlite3_config(SQLITE_CONFIG_MALLOC, &counted) == SQLITE_OK);
  pugi::set_memory_management_functions(
      [](std::size_t size) { return admit_allocation() ? std::malloc(size) : nullptr; }, std::free);
}

// Calls of the C API, up to the first that fails. It allocates nothing itself.
class Calls {
 public:
  template <class Function, class... Arguments>
  void operator()(Function function, Arguments... arguments) {
    if (status != LANGDU_OK) return;
    langdu_error* failure = nullptr;
    status = function(arguments..., &failure);
    error.reset(failure);
  }

  void note(langdu_text text) {
    if (status == LANGDU_OK) digest = digest * 31 + std::hash<std::string_view>()(view_of(text));
  }

  langdu_status status = LANGDU_OK;
  ErrorHandle error;
  std::size_t digest = 0;  ///< Of what they gave.
};

using Action = std::function<void(Calls&)>;

// Fails each `stride`th allocation of `action` in turn, and then some with all that follow.
// The calls must give a status or the right result, and so must `recover` afterwards.
void fail_in_turn(const Action& action, const Action& recover, std::size_t stride = 1) {
  count_allocations_of_libraries();
  Calls expected;
  action(expected);
  REQUIRE_MESSAGE(expected.status == LANGDU_OK, langdu_error_message(expected.error.get()));
  std::size_t refusals = 0;
  for (const bool is_lasting : {false, true}) {
    const std::size_t step = stride * (is_lasting ? 5 : 1) * (kSanitized ? 7 : 1);
    bool has_failed = true;
    for (std::size_t spared = 0; has_failed; spared += step) {
      Calls calls;
      {
        const AllocationFailure failure(spared, is_lasting);
        action(calls);
        has_failed = failure.has_happened();
      }
      const std::string message = langdu_error_message(calls.error.get());
      INFO("allocation ", spared, ": ", message);
      refusals += calls.status == LANGDU_OK ? 0 : 1;
      REQUIRE((calls.status == LANGDU_OK
                   ? calls.digest == expected.digest
                   : calls.status == LANGDU_ERROR_MEMORY && message == "out of memory"));
      if (!recover) continue;
      Calls again;
      recover(again);
      REQUIRE((again.status == LANGDU_OK && again.digest == expected.digest));
    }
  }
  CHECK(refusals > 0);
}

using Setter = langdu_status (*)(langdu_options*, const char*, langdu_error**);
using Choices = std::vector<std::pair<Setter, std::string>>;

Choices with_model(Choices choices) {
  choices.emplace_back(langdu_options_set_model, build_path("langdu.image"));
  return choices;
}

EngineHandle open_engine(Calls& call, const Choices& choices) {
  langdu_options* options = nullptr;
  call(langdu_options_create, &options);
  const OptionsHandle owner(options);
  for (const auto& [set, value] : choices) call(set, options, value.c_str());
  langdu_engine* engine = nullptr;
  call(langdu_engine_open, options, &engine);
  return EngineHandle(engine);
}

ReaderHandle create_reader(Calls& call, const EngineHandle& engine) {
  langdu_reader* reader = nullptr;
  call(langdu_reader_create, engine.get(), &reader);
  return ReaderHandle(reader);
}

void note_format(Calls& call, langdu_reader* reader, const char* format) {
  langdu_text output{};
  call(langdu_reader_format, reader, format, &output);
  call.note(output);
}

void read_in_every_way(Calls& call, langdu_reader* reader, const char* markup,
                       std::string_view text) {
  call(langdu_reader_set_markup, reader, markup);
  call(langdu_reader_read, reader, text.data(), text.size(), LANGDU_LAYER_WORDS);
  for (const char* const format : {"spoken", "json", "table"}) note_format(call, reader, format);
  langdu_word word{};
  word.size = sizeof word;
  call(langdu_reader_get_word, reader, std::size_t{1}, &word);
  call.note(word.normalized);
  for (const langdu_ranking ranking : {LANGDU_RANK_SEGMENTATIONS, LANGDU_RANK_PRONUNCIATIONS}) {
    std::size_t count = 0;
    call(langdu_reader_rank, reader, ranking, std::size_t{2}, &count);
    call(langdu_reader_select, reader, count - 1, nullptr);
    note_format(call, reader, "ipa");
  }
  langdu_text sentence{};
  call(langdu_reader_feed, reader, text.data(), text.size());
  call(langdu_reader_finish, reader);
  call(langdu_reader_next, reader, LANGDU_LAYER_SPOKEN, &sentence, nullptr);
  call.note(sentence);
}

TEST_CASE("a failed allocation in a reader becomes a status, and the reader works afterwards") {
  count_allocations_of_libraries();
  Calls setup;
  const EngineHandle engine = open_engine(
      setup,
      with_model({{langdu_options_add_user_lexicon, source_path("tests/stored/0.1/user.tsv")}}));
  const std::array<std::pair<const char*, std::string_view>, 2> texts = {
      {{"inline", "**曾志明**们在WTO花了$35，玩儿{行|hang2}Zork。"},
       {"ssml", "<s>一<sub alias='2个'>对</sub><mark name='m'/>小老鼠<break time='1s'/></s>"}}};
  for (const auto& marked : texts) {
    ReaderHandle reader;
    const Action read = [&](Calls& call) {
      if (!reader) reader = create_reader(call, engine);
      read_in_every_way(call, reader.get(), marked.first, marked.second);
    };
    const Action read_afresh = [&](Calls& call) {
      reader.reset();
      read(call);
    };
    fail_in_turn(read_afresh, read);
  }
}

TEST_CASE("a failed allocation while an engine opens becomes a status") {
  const TemporaryFolder folder;
  const auto check = [](const Choices& choices, std::size_t stride) {
    const Action open = [&](Calls& call) {
      const ReaderHandle reader = create_reader(call, open_engine(call, choices));
      constexpr std::string_view kText = "行卡#WTO";
      call(langdu_reader_read, reader.get(), kText.data(), kText.size(), LANGDU_LAYER_WORDS);
      note_format(call, reader.get(), "pinyin");
    };
    fail_in_turn(open, nullptr, stride);
  };
  const std::string stored = source_path("tests/stored/0.1/");
  check(with_model({{langdu_options_add_user_lexicon, stored + "user.tsv"}}), 1);
  // These allocate thousands of times, mostly in the same few places.
  check(with_model({{langdu_options_add_user_lexicon, stored + "user.sqlite"},
                    {langdu_options_add_rules, folder.write("rules", "rule: \"#\" -> 号;")},
                    {langdu_options_set_standard, stored + "cuts.standard"}}),
        37);
}

TEST_CASE("a failed allocation while a voice's JSON vocabulary is read becomes a status") {
  const TemporaryFolder folder;
  const Choices choices = with_model(
      {{langdu_options_set_voice, "piper"},
       {langdu_options_set_vocabulary,
        folder.write("voice.json", R"({"phoneme_id_map": {"_": [0], "^": [1], "$": [2, 3]}})")}});
  fail_in_turn([&](Calls& call) { open_engine(call, choices); }, nullptr, 3);
}

}  // namespace
}  // namespace langdu::test
