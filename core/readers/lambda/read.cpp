#include "readers/lambda/read.hpp"

#include <algorithm>

#include "readers/lambda/advice/causes.hpp"
#include "readers/lambda/attempts.hpp"
#include "readers/lambda/dependencies.hpp"
#include "readers/lambda/expand.hpp"
#include "readers/lambda/naming/free_names.hpp"
#include "readers/lambda/warnings/doubts.hpp"
#include "readers/lambda/warnings/warnings.hpp"
#include "text/diagnostics.hpp"
#include "text/positions.hpp"

namespace rcam {
namespace syntax {
namespace {

Reading failure(Diagnostic error) {
  Reading reading;
  reading.error = std::move(error);
  return reading;
}

void noteRecursions(const Program& program, const Symbols& symbols, bool lazy, Reading& reading) {
  for (std::size_t i = 0; i < std::min(program.recursions.size(), kMaxNoticesOfAKind); ++i) {
    const Recursion& recursion = program.recursions[i];
    reading.notices.push_back(
        diagnostic("recursive-definition", recursion.span,
                   {quoted(symbols[recursion.name]),
                    " is recursive, so it is defined through the fixed-point combinator ",
                    lazy ? "Y." : "Z."}));
  }
}

// Lists the terms, and returns the statement that runs, or kNone if the option names no term.
std::uint32_t pickMain(const Program& program, const Symbols& symbols, const ReadOptions& options,
                       Reading& reading) {
  std::vector<std::uint32_t> terms;
  for (std::uint32_t i = program.firstOwn; i < program.endOwn; ++i) {
    if (program.statements[i].isDefinition()) continue;
    terms.push_back(i);
    reading.terms.push_back(program.statements[i].span);
  }
  if (terms.empty()) {
    const Statement& last = program.statements[program.endOwn - 1];
    reading.notices.push_back(diagnostic("no-main-term", last.nameSpan,
                                         {"There is no term to run, so the last definition, ",
                                          quoted(symbols[last.name]), ", runs."}));
    terms.push_back(program.endOwn - 1);
  }
  reading.main = options.main.value_or(static_cast<std::uint32_t>(terms.size() - 1));
  if (reading.main >= terms.size()) return kNone;
  if (terms.size() > 1) {
    reading.notices.push_back(
        diagnostic("several-terms", reading.terms[reading.main],
                   {"There are ", std::to_string(terms.size()), " terms, and ",
                    reading.main + 1 == terms.size() ? "the last" : "this one",
                    " runs. To continue a term on the next line, indent that line."}));
  }
  return terms[reading.main];
}

// The order of `orderStatements`. If the text is no program, it sets the program's error instead.
std::vector<std::uint32_t> checkedOrder(Analysis& analysis) {
  Program& program = analysis.program;
  if (program.firstOwn == program.endOwn) {
    program.fail(diagnostic("empty", {}, {"There is no term to run. Try (λx. x x) (λy. y)."}));
  }
  if (!program.error) program.error = checkFreeNames(program, analysis.symbols);
  if (program.error) return {};
  return orderStatements(program, analysis.symbols);
}

bool loadsAfter(const OtherReading& other, std::string_view source, const ReadOptions& options) {
  if (source.size() > kMaxBytesForOtherReadings) return false;
  Analysis analysis = analyse(edited(source, other.edits), options);
  checkedOrder(analysis);
  return !analysis.program.error;
}

Reading readUnlocated(std::string_view source, ReadOptions options) {
  if (source.size() > kMaxSourceBytes) {
    return failure(diagnostic("too-large", {},
                              {"The text has ", std::to_string(source.size()),
                               " bytes, and the limit is 1 MiB (1048576 bytes)."}));
  }
  Analysis analysis = analyse(source, options);
  Program& program = analysis.program;
  Symbols& symbols = analysis.symbols;
  const std::vector<std::uint32_t> order = checkedOrder(analysis);
  if (program.error) return failure(withRealCause(*program.error, analysis, source));

  Reading reading;
  reading.names = analysis.names;
  reading.notices = std::move(analysis.notices);
  const std::uint32_t main = pickMain(program, symbols, options, reading);
  if (main == kNone) {
    return failure(diagnostic("bad-request", {},
                              {"The option main is ", std::to_string(reading.main),
                               ", but terms count from 0 and the program has ",
                               std::to_string(reading.terms.size()), "."}));
  }
  if (analysis.grammar == Grammar::Arithmetic) {
    reading.numbers = Numbers::Primitive;
    options.booleans = Booleans::Primitive;
    for (Diagnostic& notice : arithmeticNotices(analysis, source, options.numbers)) {
      reading.notices.push_back(std::move(notice));
    }
  }
  noteRecursions(program, symbols, options.lazy, reading);
  for (Diagnostic& notice : doubtNotices(analysis, source)) {
    reading.notices.push_back(std::move(notice));
  }
  for (Diagnostic& notice : warnings(analysis, source, main)) {
    reading.notices.push_back(std::move(notice));
  }
  for (Diagnostic& notice : freeVariableNotices(program, symbols)) {
    reading.notices.push_back(std::move(notice));
  }

  program.tokens = {};
  analysis.unsplit.reset();
  std::optional<Term> term = expand(program, symbols, order, main, options);
  if (!term) {
    return failure(diagnostic(
        "too-large", program.statements[main].span,
        {"With its definitions and numerals expanded, this term has more than 4,000,000 nodes. ",
         options.definitions == Definitions::Inline
             ? "Shared definitions may make it fit."
             : "A definition that is not a λ is copied at every use: name its value with let."}));
  }
  reading.term = std::move(*term);
  return reading;
}

}  // namespace
}  // namespace syntax

Reading read(std::string_view source, const ReadOptions& options) {
  Reading reading = syntax::readUnlocated(source, options);
  const Positions positions(source.substr(0, kMaxSourceBytes));
  const auto finish = [&](Diagnostic& diagnostic) {
    if (diagnostic.other && !syntax::loadsAfter(*diagnostic.other, source, options)) {
      diagnostic.other.reset();
    }
    const Position position = positions.at(diagnostic.span.begin);
    diagnostic.line = position.line;
    diagnostic.column = position.column;
  };
  if (reading.error) finish(*reading.error);
  for (Diagnostic& notice : reading.notices) finish(notice);
  return reading;
}

}  // namespace rcam
