// A parsed text: its definitions and terms, with the library's in front.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "readers/lambda/highlight.hpp"
#include "readers/lambda/lexing/tokens.hpp"
#include "readers/reading.hpp"

namespace rcam::syntax {

enum class NodeKind : std::uint8_t {
  Bound,      // a: the Lambda node that binds it
  Lambda,     // a: the parameter's Symbol, b: the body
  Apply,      // a: the function, b: the argument
  If,         // a: the test, b and c: the branches
  Number,     // a and b: its halves
  Operation,  // a and b: the operands, c: the Sign
  // From the parser; `resolve` replaces them.
  Name,  // a: its Symbol, b: its token
  Fix,   // the library's Z, whatever the user calls Z
  // From `resolve`.
  Free,     // a: its Symbol, b: its token
  Use,      // a: the statement that defines it
  Numeral,  // a: its value; only as the root of a statement
  True,
  False,
};

struct Node {
  NodeKind kind = NodeKind::True;
  std::uint32_t a = 0;
  std::uint32_t b = 0;
  std::uint32_t c = 0;
  Span span;
  Sugar sugar = Sugar::None;
};

// A definition, or a term if it has no name.
struct Statement {
  Symbol name = kNone;
  std::uint32_t root = kNone;  // kNone if it did not parse
  // The nodes that the parser made for it.
  std::uint32_t firstNode = 0;
  std::uint32_t endNode = 0;
  Span span;
  Span nameSpan;
  bool saysRec = false;

  [[nodiscard]] bool isDefinition() const { return name != kNone; }
};

// A function that goes through a fixed-point combinator.
struct Recursion {
  Symbol name = kNone;
  Span span;
};

// A binding of a `let`, by its tokens.
struct LetBinding {
  std::uint32_t start = 0;  // the `let`, unless the binding follows another outside Scheme
  std::uint32_t name = 0;
  std::uint32_t end = 0;  // after its value
};

// A sign with two operands. Before them, it has no spans for them.
struct WrittenOperation {
  std::uint32_t sign = 0;  // its token
  Span left;
  Span right;
  bool leftIsAtom = false;
  bool rightIsAtom = false;
};

// `(+ 1)`
struct WaitingSign {
  std::uint32_t sign = 0;
  Span span;
};

// A quotient or a remainder.
struct Division {
  std::uint32_t sign = 0;  // its token
  std::uint32_t node = 0;
};

struct Program {
  std::vector<Node> nodes;
  // The library's, then the text's in [firstOwn, endOwn), then one for each numeral in use.
  std::vector<Statement> statements;
  std::uint32_t firstOwn = 0;
  std::uint32_t endOwn = 0;
  Tokens tokens;
  std::vector<HighlightKind> roles;  // of each token that is a name
  // Names that a definition, a `let` or an arrow function introduces, which are never split.
  std::vector<Symbol> declared;
  std::vector<Recursion> recursions;
  std::optional<Diagnostic> error;  // the first; the rest is then a best effort
  std::vector<LetBinding> letBindings;
  std::vector<WrittenOperation> operations;  // inner ones first
  bool operationsAreBinary = true;           // unlike `(+ 1 2 3)` and `+ 1 * 2 3`
  std::vector<WaitingSign> waitingSigns;
  std::vector<Division> divisions;
  bool scheme = false;  // the text was lexed as Scheme

  std::uint32_t add(Node node) {
    nodes.push_back(node);
    return static_cast<std::uint32_t>(nodes.size() - 1);
  }
  void fail(Diagnostic diagnostic) {
    if (!error) error = std::move(diagnostic);
  }
};

// Phase 4. Appends the text's statements to the library's, with variables bound. After an error it
// goes on at the next statement.
Program parse(Tokens tokens, const Symbols& symbols, Program library);

// Phase 5. Gives every other name its meaning, and sends self-use through Z, or if `lazy` Y.
void resolve(Program& program, const Symbols& symbols, Booleans booleans, bool lazy = false,
             Numbers numbers = Numbers::Church);

struct ParsedLibrary {
  Symbols symbols;
  Program program;  // resolved, with empty spans
};

// Parsed on first use, since an editor reads its text at every key.
const ParsedLibrary& parsedLibrary(Booleans booleans, Numbers numbers = Numbers::Church);

// The statement of one of the library's own names.
std::uint32_t libraryStatement(const Program& program, const Symbols& symbols,
                               std::string_view name);

}  // namespace rcam::syntax
