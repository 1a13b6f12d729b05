// Short lists of words, kept as one string.
#pragma once

#include <string_view>

namespace rcam::syntax {

// `list` has a space on each side of every word.
inline bool listed(std::string_view list, std::string_view word) {
  if (word.empty()) return false;
  for (std::size_t at = list.find(word, 1); at != list.npos; at = list.find(word, at + 1)) {
    if (list[at - 1] == ' ' && list.substr(at + word.size()).starts_with(' ')) return true;
  }
  return false;
}

}  // namespace rcam::syntax
