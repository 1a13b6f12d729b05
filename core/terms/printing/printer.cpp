#include "terms/printing/printer.hpp"

#include <string>

namespace rcam {
namespace {

class Printer {
 public:
  Printer(const NamedTerm& term, const NameAt& nameAt, const Style& style, Text& text,
          std::vector<Placement>* placements)
      : term_(term), nameAt_(nameAt), style_(style), text_(text), placements_(placements) {}

  bool print(std::uint32_t root) {
    root_ = root;
    const bool insideMore = root == 0 && term_.insideMore();
    if (insideMore) text_ << "… (";
    for (std::uint32_t next = root; next == root || !path_.empty();) {
      open(next++);
      while (!path_.empty() && (term_[path_.back().part].end == next || text_.cut())) close();
    }
    if (insideMore) text_ << ") …";
    return isWhole_ && !insideMore && !text_.cut();
  }

 private:
  // A part whose children are being printed.
  struct OpenPart {
    std::uint32_t part = 0;
    std::uint32_t children = 0;  // begun so far
    NodeKind kind{};             // that it is printed as
    bool isBracketed = false;
  };

  // Whether the part follows the name of a `let`, or one of that one's parameters.
  [[nodiscard]] bool isInHead(std::uint32_t index) const {
    return !path_.empty() && path_.back().part + 1 == index &&
           (isLet(path_.back().kind) || path_.back().kind == NodeKind::Parameter);
  }

  // A parameter is printed as a λ if its `let` is left out.
  [[nodiscard]] NodeKind printedKind(std::uint32_t index) const {
    const NodeKind kind = term_[index].kind;
    return kind == NodeKind::Parameter && !isInHead(index) ? NodeKind::Lambda : kind;
  }

  // Writes what stands before the next child of the innermost open part. True if that child needs
  // brackets.
  bool separate(NodeKind child, bool isParameter) {
    if (path_.empty()) return false;
    OpenPart& parent = path_.back();
    const std::uint32_t index = parent.children++;
    text_ << (isParameter ? " " : style_[parent.kind].operands[index].before);
    return style_.needsBrackets(parent.kind, index, child);
  }

  void open(std::uint32_t index) {
    const Part& part = term_[index];
    const NodeKind kind = printedKind(index);
    const bool isBracketed =
        separate(kind, kind == NodeKind::Parameter || (part.hidesParameter && isInHead(index)));
    Placement placement;
    placement.whole.from = text_.utf16Length();
    if (isBracketed) text_ << "(";
    placement.subterm.from = placement.head.from = text_.utf16Length();
    text_ << style_[kind].opening;
    if (kind == NodeKind::Gap) {
      isWhole_ = false;
      text_ << "…";
    } else if (isNumber(kind)) {
      text_ << std::to_string(part.number);
    } else if (part.hasName()) {
      const std::string_view name = nameAt_(index);
      isWhole_ = isWhole_ && !(kind == NodeKind::Chip && isCutChip(name));
      text_ << name;
    }
    placement.head.to = text_.utf16Length();
    if (placements_ != nullptr) placements_->push_back(placement);
    path_.push_back({index, 0, kind, isBracketed});
  }

  void close() {
    const OpenPart closed = path_.back();
    path_.pop_back();
    text_ << style_[closed.kind].closing;
    const std::uint32_t end = text_.utf16Length();
    if (closed.isBracketed) text_ << ")";
    if (placements_ == nullptr) return;
    Placement& placement = (*placements_)[closed.part - root_];
    placement.subterm.to = end;
    placement.whole.to = text_.utf16Length();
  }

  const NamedTerm& term_;
  const NameAt& nameAt_;
  const Style& style_;
  Text& text_;
  std::vector<Placement>* placements_;
  std::uint32_t root_ = 0;
  std::vector<OpenPart> path_;
  bool isWhole_ = true;
};

}  // namespace

bool printSubterm(const NamedTerm& term, std::uint32_t root, const NameAt& nameAt,
                  const Style& style, Text& text, std::vector<Placement>* placements) {
  return Printer(term, nameAt, style, text, placements).print(root);
}

std::int64_t ownLength(const Part& part, std::uint32_t nameLength, const Style& style) {
  if (part.kind == NodeKind::Gap) return 1;
  const std::int64_t text =
      isNumber(part.kind) ? std::ssize(std::to_string(part.number)) : nameLength;
  return text + style.lengthOf(part.kind, part.childCount());
}

}  // namespace rcam
