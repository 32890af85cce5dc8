// `langdu lexicon import` for the build, linked with nothing that the lexicon does not depend on.
#include <cstdio>
#include <exception>

#include "lexicon/import/import.h"

int main(int argc, char** argv) {
  if (argc != 8) {
    std::fputs("usage: importer LEXICON CEDICT JIEBA PINYIN_PRO UNIHAN OPENCC CMUDICT\n", stderr);
    return 2;
  }
  try {
    langdu::lexicon::import_sources({argv[2], argv[3], argv[4], argv[5], argv[6], argv[7]},
                                    argv[1]);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "cannot import the lexicon: %s\n", error.what());
    return 1;
  }
}
