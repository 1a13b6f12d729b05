#include "readers/lambda/lexing/keywords.hpp"
#include "readers/lambda/lexing/lexer.hpp"
#include "readers/lambda/lexing/signs.hpp"
#include "readers/lambda/library.hpp"
#include "readers/lambda/program.hpp"
#include "text/diagnostics.hpp"
#include "text/unicode.hpp"

namespace rcam::syntax {
namespace {

class Resolver {
 public:
  Resolver(Program& program, const Symbols& symbols, Booleans booleans, bool lazy, Numbers numbers)
      : program_(program),
        symbols_(symbols),
        booleans_(booleans),
        lazy_(lazy),
        numbers_(numbers),
        meaning_(symbols.size(), kNone) {}

  void run() {
    // Until the text's first definition of a name is passed, that one is "the first below".
    for (std::uint32_t i = 0; i < program_.firstOwn; ++i) define(i);
    for (std::uint32_t i = program_.endOwn; i-- > program_.firstOwn;) define(i);
    for (std::uint32_t i = program_.firstOwn; i < program_.endOwn; ++i) {
      if (program_.statements[i].saysRec) define(i);
      statement(i);
      define(i);
    }
  }

 private:
  void define(std::uint32_t index) {
    const Statement& statement = program_.statements[index];
    if (statement.isDefinition()) meaning_[statement.name] = index;
  }

  void statement(std::uint32_t index) {
    const Statement statement = program_.statements[index];
    std::uint32_t self = kNone;
    for (std::uint32_t i = statement.firstNode; i < statement.endNode; ++i) {
      Node node = program_.nodes[i];
      if (node.kind == NodeKind::Fix) {
        node = fix();
      } else if (node.kind == NodeKind::Name && meaning_[node.a] == index) {
        if (self == kNone) self = throughFixedPoint(index);
        program_.roles[node.b] = HighlightKind::Defined;
        node.kind = NodeKind::Bound;
        node.a = self;
      } else if (node.kind == NodeKind::Name) {
        const std::uint32_t token = node.b;
        program_.roles[token] = name(node);
      }
      program_.nodes[i] = node;
    }
  }

  [[nodiscard]] Node fix() const {
    return {NodeKind::Use, libraryStatement(program_, symbols_, lazy_ ? "Y" : "Z"), 0, 0, {}};
  }

  // f = t  becomes  f = Z (λf. t), or the same with Y. Returns that λ.
  std::uint32_t throughFixedPoint(std::uint32_t index) {
    Statement& statement = program_.statements[index];
    const std::uint32_t self = program_.add(
        {NodeKind::Lambda, statement.name, statement.root, 0, statement.span, Sugar::Self});
    statement.root = program_.add({NodeKind::Apply, program_.add(fix()), self, 0, statement.span});
    program_.recursions.push_back({statement.name, statement.nameSpan});
    return self;
  }

  HighlightKind name(Node& node) {
    const std::string_view text = symbols_[node.a];
    if (meaning_[node.a] == kNone && program_.tokens.is(node.b, Kind::Number)) {
      if (numbers_ == Numbers::Primitive) return number(node);
      meaning_[node.a] = numeral(node);
    }
    if (const std::uint32_t definition = meaning_[node.a]; definition != kNone) {
      node.kind = NodeKind::Use;
      node.a = definition;
      if (definition < program_.firstOwn) return HighlightKind::Library;
      return definition < program_.endOwn ? HighlightKind::Defined : HighlightKind::Numeral;
    }
    const bool capital = numbers_ == Numbers::Primitive;  // as in Python and Haskell
    const bool isTrue = text == "true" || text == "TRUE" || (capital && text == "True");
    const bool isFalse = text == "false" || text == "FALSE" || (capital && text == "False");
    if (booleans_ == Booleans::Primitive && (isTrue || isFalse)) {
      node.kind = isTrue ? NodeKind::True : NodeKind::False;
      return HighlightKind::Library;
    }
    node.kind = NodeKind::Free;
    return HighlightKind::Free;
  }

  HighlightKind number(Node& node) {
    const std::optional<std::int64_t> value = numberSpelt(symbols_[node.a]);
    if (!value && !program_.error) {
      program_.fail(diagnostic("too-large", node.span,
                               {"This number is too large for 64 bits. Numbers go from "
                                "-9223372036854775808 to 9223372036854775807."}));
    }
    const auto [low, high] = halvesOf(value.value_or(0));
    node = {NodeKind::Number, low, high, 0, node.span};
    return HighlightKind::Numeral;
  }

  std::uint32_t numeral(const Node& node) {
    std::uint32_t value = 0;
    for (const char digit : symbols_[node.a]) {
      if (value <= kMaxNumeral) value = value * 10 + static_cast<std::uint32_t>(digit - '0');
    }
    if (value > kMaxNumeral && !program_.error) {
      program_.fail(diagnostic(
          "too-large", node.span,
          {"The largest numeral is 100000, since the numeral n is a term with "
           "n applications. Compute a larger one with mult or pow, or make numbers primitive."}));
    }
    Statement statement;
    statement.name = node.a;
    statement.root = program_.add({NodeKind::Numeral, value, 0, 0, {}});
    program_.statements.push_back(statement);
    return static_cast<std::uint32_t>(program_.statements.size() - 1);
  }

  Program& program_;
  const Symbols& symbols_;
  Booleans booleans_;
  bool lazy_;
  Numbers numbers_;
  std::vector<std::uint32_t> meaning_;  // by Symbol: the statement that a use here would see
};

// Each lower-case name gets an alias in capitals.
std::string librarySource(Booleans booleans, Numbers numbers) {
  std::string source;
  for (const LibraryEntry& entry : library(booleans, numbers)) {
    source.append(entry.text).append("\n");
    if (entry.name.size() == 1 || !isAsciiSmall(static_cast<unsigned char>(entry.name.back())))
      continue;
    for (const char letter : entry.name) source += static_cast<char>(letter - 'a' + 'A');
    source.append(" = ").append(entry.name).append("\n");
  }
  return source;
}

ParsedLibrary parseLibrary(Booleans booleans, Numbers numbers) {
  Symbols symbols;
  Tokens tokens = lex(librarySource(booleans, numbers), symbols).tokens;
  markKeywords(tokens, symbols);
  if (numbers == Numbers::Primitive) markSigns(tokens, symbols, {});
  for (Token& token : tokens.list) token.span = {};
  Program program = parse(std::move(tokens), symbols, {});
  resolve(program, symbols, booleans, false, numbers);
  program.tokens = {};
  program.operations = {};
  return {std::move(symbols), std::move(program)};
}

}  // namespace

void resolve(Program& program, const Symbols& symbols, Booleans booleans, bool lazy,
             Numbers numbers) {
  Resolver(program, symbols, booleans, lazy, numbers).run();
}

const ParsedLibrary& parsedLibrary(Booleans booleans, Numbers numbers) {
  if (numbers == Numbers::Primitive) {
    static const ParsedLibrary arithmetic = parseLibrary(Booleans::Primitive, numbers);
    return arithmetic;
  }
  if (booleans == Booleans::Primitive) {
    static const ParsedLibrary primitive = parseLibrary(booleans, numbers);
    return primitive;
  }
  static const ParsedLibrary church = parseLibrary(booleans, numbers);
  return church;
}

std::uint32_t libraryStatement(const Program& program, const Symbols& symbols,
                               std::string_view name) {
  std::uint32_t index = 0;
  while (symbols[program.statements[index].name] != name) ++index;
  return index;
}

}  // namespace rcam::syntax
