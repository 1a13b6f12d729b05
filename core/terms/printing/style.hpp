// How each construct is written, as data for the printer. A language has a style of its own.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "terms/kinds.hpp"
#include "text/limited_text.hpp"

namespace rcam {

// How tightly a term holds together, loosest first.
enum class Precedence : std::uint8_t { Open, Comparison, Sum, Product, Application, Atom };

struct OperandForm {
  std::string_view role = {};           // its field in the step API
  std::string_view before = {};         // printed in front of it
  Precedence least = Precedence::Open;  // a looser term in its place gets brackets

  // `before` without its spaces, unless it is an operator.
  [[nodiscard]] constexpr std::string_view keyword() const {
    const std::size_t first = before.find_first_not_of(' ');
    if (first == std::string_view::npos || role == "right") return {};
    return before.substr(first, before.find_last_not_of(' ') + 1 - first);
  }
};

// The forms of a construct's operands. All operands past the listed ones have the form `more`.
class OperandForms {
 public:
  constexpr OperandForms() = default;
  // `listed` must be a constant that lasts.
  template <std::size_t kCount>
  constexpr OperandForms(const std::array<OperandForm, kCount>& listed, OperandForm more = {})
      : listed_(listed.data()), count_(kCount), more_(more) {}

  constexpr const OperandForm& operator[](std::size_t index) const {
    return index < count_ ? listed_[index] : more_;
  }
  [[nodiscard]] constexpr const OperandForm* begin() const { return listed_; }
  [[nodiscard]] constexpr const OperandForm* end() const { return listed_ + count_; }
  [[nodiscard]] constexpr std::uint32_t size() const { return count_; }

 private:
  const OperandForm* listed_ = nullptr;
  std::uint32_t count_ = 0;
  OperandForm more_ = {};
};

// A part is printed as `opening`, its name or number if it has one, its operands, and `closing`.
struct TermForm {
  Precedence precedence = Precedence::Atom;
  std::string_view opening = {};
  OperandForms operands = {};
  std::string_view closing = {};
};

class Style {
 public:
  template <class Describe>
  constexpr explicit Style(const Describe& describe) {
    for (std::uint32_t i = 0; i < kNodeKindCount; ++i) {
      const TermForm& form = forms_[i] = describe(static_cast<NodeKind>(i));
      lengths_[i] = countCodePoints(form.opening) + countCodePoints(form.closing);
      for (const OperandForm& operand : form.operands)
        lengths_[i] += countCodePoints(operand.before);
    }
  }

  constexpr const TermForm& operator[](NodeKind kind) const { return forms_[indexOf(kind)]; }

  // The characters of the form's own words, for a part with so many children.
  [[nodiscard]] constexpr std::uint32_t lengthOf(NodeKind kind, std::uint32_t children) const {
    const OperandForms& operands = (*this)[kind].operands;
    const std::uint32_t listed = lengths_[indexOf(kind)];
    if (children <= operands.size()) return listed;
    return listed + (children - operands.size()) * countCodePoints(operands[children - 1].before);
  }

  // Whether a `child` needs brackets as child number `index` of a `parent`.
  [[nodiscard]] constexpr bool needsBrackets(NodeKind parent, std::uint32_t index,
                                             NodeKind child) const {
    return (*this)[child].precedence < (*this)[parent].operands[index].least;
  }

 private:
  std::array<TermForm, kNodeKindCount> forms_{};
  std::array<std::uint32_t, kNodeKindCount> lengths_{};  // with the listed operands
};

}  // namespace rcam
