#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "data-tools/bench/race.h"

/// The peers that run in Node.js, from a folder in which npm has installed them.
namespace langdu::bench {

inline constexpr std::array kPeers = {"jieba-rs", "pinyin-pro"};

/// Takes the text line by line. One process serves every round, so loading is not timed and
/// JavaScript's compiler stays warm.
Contender npm_peer(const std::string& folder, const std::string& name, std::string_view text);

/// The command that loads a peer and prints what it makes of one sentence.
std::vector<std::string> npm_peer_command(const std::string& folder, const std::string& name,
                                          const std::string& sentence);

}  // namespace langdu::bench
