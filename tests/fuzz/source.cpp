// libFuzzer target for the front end. The first byte picks the options and the length picks the
// strategy and the numbers; the rest is a file.
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "analysis/invariants.hpp"
#include "readers/lambda/highlight.hpp"
#include "readers/lambda/read.hpp"
#include "require.hpp"
#include "text/encoding.hpp"
#include "text/utf8.hpp"

namespace {

using namespace rcam;

bool isUtf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); at += syntax::codePointAt(text, at).bytes) {
    if (syntax::codePointAt(text, at).malformed()) return false;
  }
  return true;
}

// Such a numeral takes as long as a thousand other inputs, and reaches no more code than 999 does.
bool hasLargeNumeral(std::string_view text) {
  std::size_t digits = 0;
  for (const char c : text) {
    digits = c >= '0' && c <= '9' ? digits + 1 : 0;
    if (digits == 4) return true;
  }
  return false;
}

void checkSpan(Span span, std::string_view source) {
  require(span.begin <= span.end && span.end <= source.size(), "a span is inside the source");
}

void checkOtherReading(const OtherReading& other, std::string_view source, ReadOptions options) {
  std::uint32_t end = 0;
  for (const Edit& edit : other.edits) {
    checkSpan(edit.span, source);
    require(edit.span.begin >= end && isUtf8(edit.text), "edits are text, in order and apart");
    end = edit.span.end;
  }
  options.main.reset();
  const std::optional<Diagnostic> error = read(edited(source, other.edits), options).error;
  require(!error || error->code == "too-large", "another reading loads");
}

void checkDiagnostic(const Diagnostic& diagnostic, std::string_view source,
                     const ReadOptions& options) {
  if (diagnostic.other && isUtf8(source)) checkOtherReading(*diagnostic.other, source, options);
  checkSpan(diagnostic.span, source);
  require(!diagnostic.message.empty() && isUtf8(diagnostic.message), "a message is text");
}

// The promises of term.hpp.
class TermChecker {
 public:
  TermChecker(const Term& term, std::string_view source, bool lazy)
      : term_(term),
        source_(source),
        lazy_(lazy),
        seen_(term.nodes.size()),
        inScope_(term.nodes.size()) {}

  void run() {
    for (const Definition& definition : term_.definitions) {
      require(lazy_ || term_[definition.root].kind == TermKind::Lambda, "a definition is a λ");
      checkTree(definition.root);
      ++earlier_;
    }
    require(term_[term_.root].kind != TermKind::Defined, "a lone definition is expanded");
    checkTree(term_.root);
    require(visited_ == term_.nodes.size(), "every node is in a tree");
    require(visited_ <= kMaxTermNodes, "the term is within the limit");
  }

 private:
  void checkTree(TermId root) {
    pending_.push_back({static_cast<std::uint32_t>(root), false});
    while (!pending_.empty()) {
      const auto [id, leaving] = pending_.back();
      pending_.pop_back();
      require(id < seen_.size(), "a child is a node");
      inScope_[id] = !leaving && term_.nodes[id].kind == TermKind::Lambda;
      if (!leaving) checkNode(id);
    }
  }

  void checkNode(std::uint32_t id) {
    require(!seen_[id], "a node has one parent");
    seen_[id] = true;
    ++visited_;
    const TermNode& node = term_.nodes[id];
    checkSpan(node.span, source_);
    switch (node.kind) {
      case TermKind::Bound:
        return require(node.a < inScope_.size() && inScope_[node.a], "a variable is under its λ");
      case TermKind::Free:
        return require(node.a < term_.names.size(), "a free variable has a name");
      case TermKind::Defined:
        return require(node.a < earlier_, "a definition uses only earlier ones");
      case TermKind::Lambda:
        pending_.insert(pending_.end(), {{id, true}, {node.b, false}});
        return;
      case TermKind::Apply:
        pending_.insert(pending_.end(), {{node.a, false}, {node.b, false}});
        return;
      case TermKind::Operation:
        require(node.c < kInfixSigns.size(), "an operation has a sign");
        pending_.insert(pending_.end(), {{node.a, false}, {node.b, false}});
        return;
      case TermKind::If:
        require(lazy_ || (isValue(node.b) && isValue(node.c)), "the branches of an if are values");
        pending_.insert(pending_.end(), {{node.a, false}, {node.b, false}, {node.c, false}});
        return;
      default:
        return;
    }
  }

  [[nodiscard]] bool isValue(std::uint32_t id) const {
    const TermKind kind = term_.nodes.at(id).kind;
    return kind != TermKind::Apply && kind != TermKind::If && kind != TermKind::Operation;
  }

  struct Visit {
    std::uint32_t id;
    bool leaving;
  };

  const Term& term_;
  std::string_view source_;
  bool lazy_;
  std::vector<bool> seen_;
  std::vector<bool> inScope_;
  std::vector<Visit> pending_;
  std::size_t visited_ = 0;
  std::uint32_t earlier_ = 0;
};

// What the reader gives, each strategy can crumble, run a little and take back.
void checkRun(const Term& term, Strategy strategy) {
  constexpr std::size_t kLargestRun = 300;
  if (term.nodes.size() > kLargestRun) return;
  const auto machine = Machine::start(crumble(term, Order::RightToLeft, strategy));
  machine->seek(30);
  require(checkInvariants(*machine).hold(), "the invariants hold");
  machine->seek(0);
  require(machine->counts() == Counts{}, "the run goes back");
}

void checkReading(std::string_view source, const ReadOptions& options, Strategy strategy) {
  const Reading reading = read(source, options);
  if (reading.error) return checkDiagnostic(*reading.error, source, options);
  for (const Diagnostic& notice : reading.notices) checkDiagnostic(notice, source, options);
  for (const Span span : reading.terms) checkSpan(span, source);
  TermChecker(reading.term, source, options.lazy).run();
  checkRun(reading.term, strategy);
}

void checkHighlighting(std::string_view source, const ReadOptions& options) {
  const Highlighting highlighting = highlight(source, options);
  std::uint32_t end = 0;
  for (const HighlightToken& token : highlighting.tokens) {
    checkSpan(token.span, source);
    require(token.span.begin >= end && !token.span.empty(), "highlights are in order and apart");
    end = token.span.end;
  }
  for (const HighlightDefinition& definition : highlighting.definitions) {
    checkSpan(definition.span, source);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  const unsigned choices = data[0];
  ReadOptions options;
  options.definitions = static_cast<Definitions>(choices & 1U);
  options.booleans = static_cast<Booleans>(choices >> 1U & 1U);
  options.names = static_cast<Names>((choices >> 2U & 3U) % 3);
  if ((choices & 16U) != 0) options.main = choices >> 5U & 1U;
  const Strategy strategy{static_cast<Passing>(size % 3), static_cast<Reduce>(size % 2)};
  options.lazy = strategy.isLazy();
  if (size % 5 < 2) options.numbers = static_cast<Numbers>(size % 5 + 1);

  const std::string_view bytes(reinterpret_cast<const char*>(data + 1), size - 1);
  const Decoded decoded = decode(bytes);
  require(isUtf8(decoded.source), "decoding gives UTF-8");
  const std::string_view source = (choices & 128U) != 0 ? std::string_view(decoded.source) : bytes;
  if (!hasLargeNumeral(source)) checkReading(source, options, strategy);
  if ((choices & 64U) != 0) checkHighlighting(source, options);
  return 0;
}
