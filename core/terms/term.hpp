// What the front end hands to the machine: a resolved term and the shared definitions it uses.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "terms/arithmetic.hpp"
#include "terms/ids.hpp"
#include "terms/small_list.hpp"
#include "text/span.hpp"

namespace rcam {

enum class TermId : std::uint32_t {};
enum class DefinitionId : std::uint32_t {};

enum class TermKind : std::uint8_t {
  Bound,    // a: the TermId of the Lambda that binds it
  Free,     // a: its NameId
  Defined,  // a: a DefinitionId
  Lambda,   // a: the parameter's NameId, b: the body
  Apply,    // a: the function, b: the argument
  True,
  False,
  If,         // a: the test, b and c: the branches, which by value are variables or values
  Number,     // a and b: its halves
  Operation,  // a and b: the operands, c: the Sign
};

// The part of `let`, `if` or a definition that a node was made for.
enum class Sugar : std::uint8_t {
  None,
  Let,        // the λ round a `let`'s body
  Parameter,  // the λ for a name left of `=`
  Self,       // the λ through which a recursive function names itself
  Then,       // the λs that delay the branches
  Else,
  Test,  // by name and by need, the test applied to the first branch
};

constexpr bool isBranch(Sugar sugar) { return sugar == Sugar::Then || sugar == Sugar::Else; }

// How a node was written. No rule reads it.
struct Wording {
  Sugar sugar = Sugar::None;
  // Of the definition that the node is:
  bool own = false;     // the user wrote it
  bool hidden = false;  // a later one has its name
};

// An `if` of the user's text.
struct Choice {
  Span whole;
  Span test;
  Span yes;
  Span no;
};

// Nodes form trees: each has at most one parent, and each root is closed but for Free and Defined.
struct TermNode {
  TermKind kind = TermKind::True;
  std::uint32_t a = 0;
  std::uint32_t b = 0;
  std::uint32_t c = 0;
  Span span;
  NameId label = kNoName;  // the definition or numeral that this node is an expansion of
  Wording wording = {};
};

// A definition or numeral that stays one cell: by value, only a λ. Two may have the same name.
struct Definition {
  NameId name{};
  TermId root{};
  Span span;
};

struct Term {
  std::vector<TermNode> nodes;
  std::vector<std::string> names;  // UTF-8, each text once
  // Only those in use, and none with `definitions: "inline"`. Each uses only earlier ones.
  std::vector<Definition> definitions;
  TermId root{};  // never Defined: a lone definition is expanded
  std::vector<Choice> choices = {};

  // For a node with more subterms than it has fields. Each list starts with its length.
  std::vector<std::uint32_t> lists = {};

  // Gives what to keep in one field of the node.
  std::uint32_t addList(std::span<const TermId> subterms);
  [[nodiscard]] SmallList<TermId> list(std::uint32_t field) const;

  const TermNode& operator[](TermId id) const { return nodes[static_cast<std::uint32_t>(id)]; }
  const std::string& operator[](NameId id) const { return names[static_cast<std::uint32_t>(id)]; }
};

// The subterms that become the operands of a node's bite. The body of a λ is none.
SmallList<TermId> operandTerms(const Term& term, TermId id);

}  // namespace rcam
