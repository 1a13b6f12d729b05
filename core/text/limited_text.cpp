#include "text/limited_text.hpp"

namespace rcam {
namespace {

std::uint32_t utf16Units(char lead) { return static_cast<unsigned char>(lead) >= 0xF0U ? 2 : 1; }

}  // namespace

Text& Text::operator<<(std::string_view more) {
  if (cut()) return *this;
  for (const char byte : more) {
    if (startsCodePoint(byte)) {
      if (length_ == limit_) {
        endWithEllipsis();
        break;
      }
      ++length_;
      utf16Length_ += utf16Units(byte);
    }
    printed_.text += byte;
  }
  return *this;
}

void Text::endWithEllipsis() {
  printed_.cut = true;
  std::string& text = printed_.text;
  if (text.empty()) return;
  while (!startsCodePoint(text.back())) text.pop_back();
  utf16Length_ -= utf16Units(text.back()) - 1;
  text.pop_back();
  text += "…";
}

}  // namespace rcam
