#include "text/positions.hpp"

#include <algorithm>

#include "text/utf8.hpp"

namespace rcam {
namespace {

constexpr std::size_t kCheckpointBytes = 64;

}  // namespace

Positions::Positions(std::string_view source) : source_(source) {
  Cursor cursor;
  for (std::size_t offset = 0; offset <= source.size(); offset += kCheckpointBytes) {
    advance(cursor, offset);
    checkpoints_.push_back(cursor);
  }
}

Position Positions::at(std::uint32_t offset) const {
  const std::size_t target = std::min<std::size_t>(offset, source_.size());
  Cursor cursor = checkpoints_[target / kCheckpointBytes];
  advance(cursor, target);
  return cursor.position;
}

std::uint32_t Positions::offsetOf(std::uint32_t utf16) const {
  const auto after =
      std::partition_point(checkpoints_.begin(), checkpoints_.end(),
                           [&](const Cursor& cursor) { return cursor.position.utf16 <= utf16; });
  Cursor cursor = *(after - 1);
  while (cursor.position.utf16 < utf16 && cursor.offset < source_.size()) {
    advance(cursor, cursor.offset + 1);
  }
  return cursor.offset;
}

void Positions::advance(Cursor& cursor, std::size_t offset) const {
  while (cursor.offset < offset) {
    const auto [c, bytes] = syntax::codePointAt(source_, cursor.offset);
    const bool leadingMark = c == syntax::kByteOrderMark && cursor.offset == 0;
    cursor.offset += bytes;
    cursor.position.utf16 += c > 0xFFFF ? 2 : 1;
    const bool halfOfCrLf = c == '\r' && source_.substr(cursor.offset, 1) == "\n";
    if (syntax::isLineEnd(c) && !halfOfCrLf) {
      ++cursor.position.line;
      cursor.position.column = 1;
    } else if (!leadingMark) {
      ++cursor.position.column;
    }
  }
}

}  // namespace rcam
