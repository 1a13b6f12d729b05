#include "readers/lambda/warnings/church_edits.hpp"

#include <algorithm>
#include <array>

#include "readers/lambda/lexing/dialect.hpp"
#include "readers/lambda/lexing/signs.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

// The library's function for a sign, if it has one.
std::string_view churchName(std::string_view spelling) {
  constexpr auto kNames = std::to_array<std::string_view>(
      {"plus", "minus", "mult", "", "", "eq", "", "", "leq", "", ""});
  static_assert(kNames.size() == kInfixSigns.size());
  const Operator found = operatorSpelt(spelling).value_or(Operator{Level::Unary});
  const bool computes = found.level >= Level::Comparison && found.level <= Level::Product;
  return computes ? kNames[static_cast<std::size_t>(found.sign)] : "";
}

// Whether its `IF` or its comments are read as they are because of the signs.
bool needsItsSigns(const Passage& passage) {
  for (std::uint32_t i = 0; i < passage.tokens.size(); ++i) {
    if (passage.is(i, Kind::SchemeIf) &&
        (passage.text(i) != "if" || !passage.is(i - 1, Kind::Open)))
      return true;
  }
  return passage.source.find(';') != std::string_view::npos &&
         passage.find(Kind::Semicolon, 0, passage.tokens.size()) == kNone &&
         passage.is(0, Kind::Open) && passage.is(1, Kind::Sign);
}

}  // namespace

std::vector<Edit> editsToChurch(const Passage& passage) {
  const std::vector<WrittenOperation>& operations = passage.program.operations;
  const auto signs = std::count_if(
      passage.tokens.list.begin(), passage.tokens.list.end(), [&](const Token& token) {
        return token.kind == Kind::Sign || showsArithmetic(token, passage.symbols);
      });
  if (signs != std::ssize(operations) || !passage.program.operationsAreBinary) return {};
  if (needsItsSigns(passage)) return {};
  std::vector<Edit> edits;
  std::vector<std::string_view> names;
  for (const WrittenOperation& each : operations) {
    const std::string_view name = churchName(passage.text(each.sign));
    const bool booleans = listed(" true false ", passage.text(each.sign - 1)) ||
                          listed(" true false ", passage.text(each.sign + 1));
    if (name.empty() || booleans) return {};
    if (std::find(names.begin(), names.end(), name) == names.end()) {
      if (declares(passage.tokens, passage.symbols, name)) return {};
      names.push_back(name);
    }
    if (!each.left.empty() && !each.rightIsAtom)
      edits.push_back({{each.right.end, each.right.end}, ")"});
  }
  for (std::size_t i = operations.size(); i-- > 0;) {
    const WrittenOperation& each = operations[i];
    const std::string name(churchName(passage.text(each.sign)));
    const Span sign = passage.tokens[each.sign].span;
    if (each.left.empty()) {
      edits.push_back({sign, name + (passage.tokens[each.sign + 1].spaced ? "" : " ")});
      continue;
    }
    const bool oneLine = each.right.begin - each.left.end <= sign.length() + 2;
    edits.push_back({{each.left.begin, each.left.begin}, name + (each.leftIsAtom ? " " : " (")});
    edits.push_back({oneLine ? Span{each.left.end, each.right.begin} : sign,
                     std::string(each.leftIsAtom ? " " : ") ") + (each.rightIsAtom ? "" : "(")});
  }
  return edits;
}

}  // namespace rcam::syntax
