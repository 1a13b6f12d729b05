#include "text/encoding.hpp"

#include <optional>

#include "text/positions.hpp"
#include "text/utf8.hpp"

namespace rcam {
namespace {

using syntax::appendUtf8;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

bool isUtf8(std::string_view bytes) {
  for (std::size_t offset = 0; offset < bytes.size();) {
    const syntax::CodePoint c = syntax::codePointAt(bytes, offset);
    if (c.malformed()) return false;
    offset += c.bytes;
  }
  return true;
}

// Without a mark, UTF-16 shows in its high bytes: 0 for ASCII and 3 for λ. No other text has
// these control bytes in any number, so a stray one does not count.
std::optional<Encoding> detectUtf16(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return Encoding::Utf16Le;
  if (bytes.starts_with("\xFE\xFF")) return Encoding::Utf16Be;
  std::size_t even = 0;
  std::size_t odd = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (static_cast<unsigned char>(bytes[i]) <= 6) ++(i % 2 == 0 ? even : odd);
  }
  const std::size_t controls = even + odd;
  const bool stray = controls <= 1 ? bytes.size() != 2 : controls * 16 < bytes.size();
  if (controls == 0 || (stray && isUtf8(bytes))) return std::nullopt;
  if (odd > 2 * even) return Encoding::Utf16Le;
  if (even > 2 * odd) return Encoding::Utf16Be;
  return std::nullopt;
}

std::string fromUtf16(std::string_view bytes, Encoding encoding) {
  const std::size_t high = encoding == Encoding::Utf16Le ? 1 : 0;
  const auto unit = [&](std::size_t i) -> char32_t {
    if (i + 1 >= bytes.size()) return syntax::kReplacement;
    return static_cast<unsigned char>(bytes[i + high]) * 256U +
           static_cast<unsigned char>(bytes[i + 1 - high]);
  };
  std::string text;
  for (std::size_t i = 0; i < bytes.size(); i += 2) {
    char32_t c = unit(i);
    if ((c & 0xFC00U) == 0xD800 && (unit(i + 2) & 0xFC00U) == 0xDC00) {
      i += 2;
      c = 0x10000 + ((c & 0x3FFU) << 10U) + (unit(i) & 0x3FFU);
    } else if ((c & 0xF800U) == 0xD800) {
      c = syntax::kReplacement;
    }
    appendUtf8(text, c);
  }
  return text;
}

std::string fromWindows1252(std::string_view bytes) {
  constexpr std::u16string_view kFrom0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  static_assert(kFrom0x80.size() == 32);
  std::string text;
  for (const char byte : bytes) {
    const auto c = static_cast<unsigned char>(byte);
    appendUtf8(text, c >= 0x80 && c < 0xA0 ? kFrom0x80[c - 0x80U] : c);
  }
  return text;
}

// Points at the first character that depends on the guess.
Diagnostic guessNotice(std::string_view source) {
  std::uint32_t offset = 0;
  while (static_cast<unsigned char>(source[offset]) < 0x80) ++offset;
  const Position position = Positions(source).at(offset);
  return {"encoding",
          "This file is neither UTF-8 nor UTF-16, so it was read as Windows-1252. If a character "
          "looks wrong, save the file as UTF-8.",
          {offset, offset + syntax::codePointAt(source, offset).bytes},
          position.line,
          position.column,
          {}};
}

}  // namespace

std::string_view encodingName(Encoding encoding) {
  switch (encoding) {
    case Encoding::Utf8:
      return "utf-8";
    case Encoding::Utf16Le:
      return "utf-16le";
    case Encoding::Utf16Be:
      return "utf-16be";
    case Encoding::Windows1252:
      break;
  }
  return "windows-1252";
}

Decoded decode(std::string_view bytes) {
  if (const std::optional<Encoding> utf16 = detectUtf16(bytes)) {
    std::string source = fromUtf16(bytes, *utf16);
    if (source.starts_with(kUtf8Mark)) source.erase(0, kUtf8Mark.size());
    return {std::move(source), *utf16, {}};
  }
  if (bytes.starts_with(kUtf8Mark)) bytes.remove_prefix(kUtf8Mark.size());
  if (isUtf8(bytes)) return {std::string(bytes), Encoding::Utf8, {}};
  Decoded decoded{fromWindows1252(bytes), Encoding::Windows1252, {}};
  decoded.notices.push_back(guessNotice(decoded.source));
  return decoded;
}

}  // namespace rcam
