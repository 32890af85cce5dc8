// `langdu compile` for the build, linked with nothing that the image does not depend on.
#include <cstdio>
#include <exception>

#include "core/image/atomic_file.h"
#include "lexicon/store.h"
#include "models/engine/compiler.h"
#include "models/engine/model.h"

int main(int argc, char** argv) {
  using namespace langdu;
  if (argc != 3) {
    std::fputs("usage: compiler IMAGE LEXICON\n", stderr);
    return 2;
  }
  try {
    const ModelFiles files;
    const std::uint64_t fingerprint = model_fingerprint(argv[2], files);
    const lexicon::Contents contents = lexicon::read_contents(argv[2]);
    const auto lexicon = [&]() -> const lexicon::Contents& { return contents; };
    write_file(argv[1], compile_model(lexicon, files).bytes(fingerprint));
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "cannot compile the model: %s\n", error.what());
    return 1;
  }
}
