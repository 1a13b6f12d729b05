#include "readers/lambda/advice/markup.hpp"

#include <algorithm>

#include "text/diagnostics.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

// A URL or a file's name, which tells `[a](b.png)` from the term `[a](λb.b)`.
bool isAddress(std::string_view target) {
  if (target.find("://") != kNowhere || target.starts_with("data:")) return true;
  const std::string_view path = target.substr(0, target.find_first_of(" ?#"));
  const std::size_t dot = path.rfind('.');
  return dot != kNowhere &&
         listed(" png PNG jpg JPG jpeg gif svg webp pdf md html ", path.substr(dot + 1));
}

// The first image or link of the line, or empty.
Span markupIn(std::string_view line) {
  const auto span = [](std::size_t begin, std::size_t end) {
    return Span{static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
  };
  if (const std::size_t tag = line.find("<img "); tag != kNowhere) {
    return span(tag, std::min(line.find('>', tag), line.size() - 1) + 1);
  }
  const std::size_t middle = line.find("](");
  const std::size_t open = line.rfind('[', middle);
  if (middle == kNowhere || open == kNowhere) return {};
  // The address of a rendered formula has brackets of its own.
  std::size_t end = middle + 2;
  for (int depth = 1; depth > 0 && end < line.size(); ++end) {
    if (line[end] == '(') ++depth;
    if (line[end] == ')') --depth;
  }
  const bool image = open > 0 && line[open - 1] == '!';
  const std::string_view target = line.substr(middle + 2, end - middle - 2);
  const bool path = image && target.find_first_of("./") != kNowhere;
  if (!path && !isAddress(target.substr(0, target.size() - 1))) return {};
  return span(image ? open - 1 : open, end);
}

// Whether the line has only a list's label beside the markup.
bool isAlone(std::string_view line, Span markup) {
  constexpr std::size_t kLongestLabel = 5;
  const std::size_t first = line.find_first_not_of(" \t");
  const std::string_view label = line.substr(first, markup.begin - first);
  return line.find_first_not_of(" \t", markup.end) == kNowhere && label.size() <= kLongestLabel &&
         label.find(' ') + 1 == label.size();
}

}  // namespace

std::optional<Diagnostic> markupError(std::string_view source, const std::vector<Span>& comments) {
  std::vector<Edit> edits;
  Span first;
  auto comment = comments.begin();
  for (std::uint32_t begin = 0, end = 0; begin < source.size(); begin = end + 1) {
    end = static_cast<std::uint32_t>(std::min(source.find_first_of("\r\n", begin), source.size()));
    const std::string_view line = source.substr(begin, end - begin);
    const Span inLine = markupIn(line);
    if (inLine.empty()) continue;
    const Span markup{begin + inLine.begin, begin + inLine.end};
    while (comment != comments.end() && comment->end <= markup.begin) ++comment;
    if (comment != comments.end() && comment->holds(markup.begin)) continue;
    if (edits.empty()) first = markup;
    edits.push_back({isAlone(line, inLine) ? Span{begin, end} : markup, ""});
  }
  if (edits.empty()) return std::nullopt;
  return offering(
      diagnostic("syntax", first,
                 {source[first.begin] == '['
                      ? "This is a Markdown link, and no part of a term. Remove it."
                      : "This is an image from Markdown or HTML, and a picture cannot be read. "
                        "Remove it, or type the term that it shows."}),
      {"Remove it"}, std::move(edits));
}

}  // namespace rcam::syntax
