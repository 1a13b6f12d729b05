// Worked reductions as the proof checker Elsa writes them.
#include "readers/lambda/pasted/passes.hpp"
#include "text/unicode.hpp"

namespace rcam::syntax {
namespace {

class BlockSkipper {
 public:
  explicit BlockSkipper(Sheet& sheet) : sheet_(sheet), line_(sheet) {}

  void run() {
    while (line_.next()) {
      std::size_t at = line_.first;
      if (const std::size_t end = afterHeader(); end != 0) {
        sheet_.skip(at, end);
        line_.closeBrackets();
        enter(Part::Header);
        at = sheet_.afterBlanks(end);
      } else if (!staysInBlock()) {
        enter(Part::Outside);
      }
      if (at < line_.end) text(at);
    }
  }

 private:
  enum class Part : std::uint8_t { Outside, Header, Term, Steps };

  void enter(Part part) {
    part_ = part;
    indent_ = line_.indent();
    stepDepth_ = 0;
    stepWaits_ = false;
  }

  // The index after the colon of this line's header, or 0.
  [[nodiscard]] std::size_t afterHeader() const {
    const std::size_t first = line_.first;
    if (!sheet_.has(first, U"eval") && !sheet_.has(first, U"conf")) return 0;
    if (!sheet_.isBlank(first + 4)) return 0;
    std::size_t at = sheet_.afterBlanks(first + 4);
    while (continuesName(sheet_[at]) || sheet_.isOneOf(at, U"-?")) ++at;
    at = sheet_.afterBlanks(at);
    return sheet_[at] == ':' && !sheet_.isOneOf(at + 1, U":=") ? at + 1 : 0;
  }

  // `=b>`, `=*>`, `=n*>`, `=b:w>`, or backward `<*=`.
  [[nodiscard]] bool isStep(std::size_t i) const {
    if (sheet_[i] != '=' && sheet_[i] != '<') return false;
    std::size_t end = i + 1;
    while (end < i + 6 && (isAsciiSmall(sheet_[end]) || sheet_.isOneOf(end, U"*~:αβη"))) ++end;
    return end > i + 1 && sheet_[end] == (sheet_[i] == '=' ? U'>' : U'=');
  }

  [[nodiscard]] bool isDefinition() const {
    std::size_t at = line_.first;
    while (continuesName(sheet_[at]) || sheet_.isBlank(at)) ++at;
    return sheet_[at] == '=' && !isStep(at);
  }

  [[nodiscard]] bool staysInBlock() const {
    if (isStep(line_.first)) return true;
    if (part_ == Part::Outside || isDefinition()) return false;
    if (part_ == Part::Header || line_.indent() > indent_) return true;
    return part_ == Part::Term ? line_.continues() : stepDepth_ > 0 || stepWaits_;
  }

  void text(std::size_t at) {
    if (part_ != Part::Steps) {
      // Within a block, a term ends at its first step and not with its line.
      if (part_ == Part::Term) {
        for (std::size_t i = termEnd_; i < at; ++i) sheet_.put(i, ' ');
      } else if (part_ == Part::Header) {
        sheet_.outdent(line_.begin, at);
        part_ = Part::Term;
      }
      termEnd_ = line_.end;
      while (at < line_.end && !isStep(at)) ++at;
      if (at == line_.end) return;
      part_ = Part::Steps;
    }
    for (std::size_t i = at; i < line_.end; ++i) {
      if (sheet_[i] == '(') ++stepDepth_;
      if (sheet_[i] == ')') --stepDepth_;
      if (!sheet_.isBlank(i)) stepWaits_ = sheet_[i] == '>';
    }
    sheet_.skip(at, line_.end);
  }

  Sheet& sheet_;
  SheetLine line_;
  Part part_ = Part::Outside;
  std::size_t indent_ = 0;   // of the block's first line
  std::size_t termEnd_ = 0;  // of the term's last line so far
  int stepDepth_ = 0;        // brackets that the steps have left open
  bool stepWaits_ = false;   // they end in an arrow
};

}  // namespace

void skipEvalBlocks(Sheet& sheet) { BlockSkipper(sheet).run(); }

}  // namespace rcam::syntax
