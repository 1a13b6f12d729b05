#include "print/term_text.hpp"

#include <algorithm>
#include <array>
#include <forward_list>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "readers/lambda/naming/names.hpp"

namespace rcam {
namespace {

constexpr std::uint32_t kNone = UINT32_MAX;

class TermPrinter {
 public:
  TermPrinter(const Tree& tree, const Spelling& spelling, Text& text,
              std::vector<NodeRange>* ranges)
      : tree_(tree), spelling_(spelling), text_(text), ranges_(ranges) {}

  bool print(NodeId root) {
    walk(
        root, [this](Frame& frame) { return noteUses(frame); }, [](Frame&) {},
        [this](Frame& frame) { noteEnd(frame); });
    if (tree_.insideMore) text_ << "… (";
    walk(
        root, [this](Frame& frame) { return open(frame); },
        [this](Frame& frame) { separate(frame); }, [this](Frame& frame) { close(frame); });
    if (tree_.insideMore) text_ << ") …";
    return !hasGap_ && !tree_.insideMore && !text_.cut();
  }

 private:
  // Something that a name in the text means: a binder, a free variable, a definition or a boolean.
  struct Meaning {
    std::string_view name;
    std::uint32_t nextUse = kNone;  // the first visit to use it that is not yet printed
    std::uint32_t lastUse = kNone;
    std::uint32_t hidden = kNone;  // what the name means outside this binder
  };

  // The nodes, in the order they are printed.
  struct Visit {
    std::uint32_t meaning = kNone;
    std::uint32_t end = 0;          // the first visit past the node's subtree
    std::uint32_t nextUse = kNone;  // of the same meaning
  };

  struct Frame {
    NodeId node{};
    std::uint32_t visit = 0;
    std::uint8_t child = 0;
    bool bracketed = false;
  };

  // Depth first. It goes no further once `enter` returns false.
  template <class Enter, class BeforeChild, class Leave>
  void walk(NodeId root, const Enter& enter, const BeforeChild& beforeChild, const Leave& leave) {
    std::uint32_t visit = 0;
    std::vector<Frame> path{{root, visit++}};
    bool going = enter(path.back());
    while (!path.empty()) {
      Frame& frame = path.back();
      const Node& node = tree_[frame.node];
      if (!going || frame.child == node.childCount()) {
        leave(frame);
        path.pop_back();
        continue;
      }
      beforeChild(frame);
      const NodeId child = node.children[frame.child];
      const bool bracketed = needsBrackets(node.kind, frame.child++, tree_[child].kind);
      path.push_back({child, visit++, 0, bracketed});
      going = enter(path.back());
    }
  }

  [[nodiscard]] std::uint32_t visitCount() const {
    return static_cast<std::uint32_t>(visits_.size());
  }

  std::uint32_t addMeaning(NameId name) {
    meanings_.push_back({tree_.textOf(name, spelling_)});
    return static_cast<std::uint32_t>(meanings_.size() - 1);
  }

  // False once the names so far are sure to fill the text: a long one may be used very often.
  bool noteUses(const Frame& frame) {
    constexpr std::uint64_t kLongestCodePoint = 4;
    const Node& node = tree_[frame.node];
    Visit& visit = visits_.emplace_back();
    if (binds(node.kind)) {
      if (isLet(node.kind)) noteKeywords(formOf(node.kind), frame.visit);
      // One body may be read many times, but never inside itself.
      visit.meaning = binders_[node.variable] = addMeaning(node.name);
      if (std::uint32_t* count = bindersOf(spelling_[node.name])) ++*count;
    } else if (node.childCount() > 0) {
      noteKeywords(formOf(node.kind), frame.visit);
    } else if (node.kind != NodeKind::Gap && node.kind != NodeKind::Chip && !isNumber(node.kind)) {
      visit.meaning = node.kind == NodeKind::Bound ? binders_[node.variable] : global(node.name);
      Meaning& meaning = meanings_[visit.meaning];
      (meaning.lastUse == kNone ? meaning.nextUse : visits_[meaning.lastUse].nextUse) = frame.visit;
      meaning.lastUse = frame.visit;
      if (node.kind == NodeKind::Bound) return true;
      globalBytes_ += meaning.name.size();
      if (node.kind == NodeKind::Free) {
        noteFreeWord(meaning.name, frame.visit);
      } else {
        noteKnownWord(meaning.name, frame.visit);
      }
    }
    return globalBytes_ / kLongestCodePoint <= text_.room();
  }

  void noteEnd(const Frame& frame) {
    visits_[frame.visit].end = visitCount();
    const Node& node = tree_[frame.node];
    if (!binds(node.kind)) return;
    if (std::uint32_t* count = bindersOf(spelling_[node.name])) --*count;
  }

  // How many binders around the present node have this name, if it is one ASCII character.
  std::uint32_t* bindersOf(std::string_view name) {
    return name.size() == 1 ? &letterBinders_[static_cast<unsigned char>(name[0])] : nullptr;
  }

  // Under λx, the free word `xs` would load as `x s`, and under λxs the free `x` would be bound. A
  // longer word with a free e, i or o in it is never split, so there only those must stay free.
  void noteFreeWord(std::string_view word, std::uint32_t visit) {
    const auto isVowel = [](std::string_view c) { return c == "e" || c == "i" || c == "o"; };
    const std::vector<std::string_view> letters = lettersOf(word);
    const bool wordLike =
        letters.size() > 2 && std::any_of(letters.begin(), letters.end(), isVowel);
    for (const std::string_view letter : letters) {
      if (!wordLike || isVowel(letter)) keptFree_[letter].push_back(visit);
    }
  }

  // A keyword, a boolean or a defined name is split only when every letter is bound, as in the
  // paper's λo.λr.or. One free letter prevents that.
  void noteKnownWord(std::string_view word, std::uint32_t visit) {
    if (isAllBound(word)) keptFree_[word.substr(0, 1)].push_back(visit);
  }

  // The keywords of one construct count as one word.
  void noteKeywords(const BiteForm& form, std::uint32_t visit) {
    const std::string_view first = form.operands[0].keyword();
    const auto isBound = [&](const OperandForm& operand) { return isAllBound(operand.keyword()); };
    if (!first.empty() && std::all_of(form.operands.begin(), form.operands.end(), isBound)) {
      noteKnownWord(first, visit);
    }
  }

  bool isAllBound(std::string_view word) {
    for (std::size_t i = 0; i < word.size(); ++i) {
      if (*bindersOf(word.substr(i, 1)) == 0) return false;
    }
    return true;
  }

  std::uint32_t global(NameId name) {
    std::uint32_t& meaning = inScope(tree_.textOf(name, spelling_));
    if (meaning == kNone) meaning = addMeaning(name);
    return meaning;
  }

  std::uint32_t& inScope(std::string_view name) {
    return scope_.try_emplace(name, kNone).first->second;
  }

  // Whether the binder, read as letters, would bind one that must stay free.
  [[nodiscard]] bool wouldCaptureLetter(std::string_view name, std::uint32_t binder) const {
    if (keptFree_.empty()) return false;
    const std::vector<std::string_view> letters = lettersOf(name);
    return std::any_of(letters.begin(), letters.end(), [&](std::string_view letter) {
      const auto uses = keptFree_.find(letter);
      if (uses == keptFree_.end()) return false;
      const auto next = std::upper_bound(uses->second.begin(), uses->second.end(), binder);
      return next != uses->second.end() && *next < visits_[binder].end;
    });
  }

  [[nodiscard]] bool wouldCapture(std::string_view name, std::uint32_t binder) const {
    const auto found = scope_.find(name);
    const bool isInUse = found != scope_.end() && found->second != kNone;
    std::uint32_t use = isInUse ? meanings_[found->second].nextUse : kNone;
    while (use < scopeStart_) use = visits_[use].nextUse;
    return use < visits_[binder].end || wouldCaptureLetter(name, binder);
  }

  // x′ if that will do, else a subscript that this text has not had. A mark changes only the last
  // letter of a word, so `xs` may have to become `xs_`, which is never split.
  std::string_view rename(std::string_view name, std::uint32_t binder) {
    std::string stem(isPrintableBinder(name) ? name : "x");
    std::string text = variantOf(stem, 0);
    while (spelling_.isWritten(text) || wouldCapture(text, binder)) {
      const bool splits = lettersOf(text).size() > 1 && wouldCaptureLetter(text, binder);
      text = splits ? stem += '_' : variantOf(stem, ++subscript_);
    }
    return newNames_.emplace_front(std::move(text));
  }

  void enterScope(std::uint32_t visit) {
    Meaning& binder = meanings_[visits_[visit].meaning];
    binder.hidden = std::exchange(inScope(binder.name), visits_[visit].meaning);
  }

  // A plain `let` does not bind its name in its value.
  void openBinder(const Node& node, std::uint32_t visit) {
    std::string_view& name = meanings_[visits_[visit].meaning].name;
    const bool waits = node.kind == NodeKind::Let && visit + 1 < visitCount();
    scopeStart_ = waits ? visits_[visit + 1].end : visit;
    if (!isPrintableBinder(name) || wouldCapture(name, visit)) name = rename(name, visit);
    if (node.kind != NodeKind::Let) enterScope(visit);
    if (node.kind == NodeKind::Lambda) {
      text_ << "λ" << name << ". ";
      return;
    }
    if (isLet(node.kind)) text_ << (node.kind == NodeKind::Let ? "let " : "let rec ");
    text_ << name << (tree_[node.children[0]].kind == NodeKind::Parameter ? " " : " = ");
  }

  bool open(const Frame& frame) {
    const Node& node = tree_[frame.node];
    const Visit& visit = visits_[frame.visit];
    if (ranges_ != nullptr) ranges_->push_back({frame.node, {text_.utf16Length(), 0}});
    if (frame.bracketed) text_ << "(";
    if (node.kind == NodeKind::Gap) {
      hasGap_ = true;
      text_ << "…";
    } else if (binds(node.kind)) {
      openBinder(node, frame.visit);
    } else if (node.kind == NodeKind::Chip) {
      const std::string& chip = tree_.chips[indexOf(node.name)];
      hasGap_ = hasGap_ || isCutChip(chip);
      text_ << chip;
    } else if (node.childCount() > 0) {
      text_ << formOf(node.kind).operands[0].before;
    } else if (isNumber(node.kind)) {
      text_ << std::to_string(node.number());
    } else {
      meanings_[visit.meaning].nextUse = visit.nextUse;
      text_ << meanings_[visit.meaning].name;
    }
    return !text_.cut();
  }

  void separate(const Frame& frame) {
    if (frame.child == 0) return;
    const NodeKind kind = tree_[frame.node].kind;
    if (kind == NodeKind::Let) enterScope(frame.visit);
    text_ << formOf(kind).operands[frame.child].before;
  }

  void close(const Frame& frame) {
    if (binds(tree_[frame.node].kind)) {
      const Meaning& binder = meanings_[visits_[frame.visit].meaning];
      inScope(binder.name) = binder.hidden;
    }
    if (frame.bracketed) text_ << ")";
    if (ranges_ != nullptr) (*ranges_)[frame.visit].range.to = text_.utf16Length();
  }

  const Tree& tree_;
  const Spelling& spelling_;
  Text& text_;
  std::vector<NodeRange>* ranges_;
  std::vector<Visit> visits_;
  std::vector<Meaning> meanings_;
  std::unordered_map<CellId, std::uint32_t> binders_;
  std::unordered_map<std::string_view, std::uint32_t> scope_;
  std::unordered_map<std::string_view, std::vector<std::uint32_t>> keptFree_;  // letter → visits
  std::array<std::uint32_t, 256> letterBinders_{};
  std::uint64_t globalBytes_ = 0;
  std::forward_list<std::string> newNames_;
  std::uint32_t subscript_ = 0;
  std::uint32_t scopeStart_ = 0;  // the first visit under the binder that is being named
  bool hasGap_ = false;
};

}  // namespace

bool printTerm(const Tree& tree, NodeId root, const Spelling& spelling, Text& text,
               std::vector<NodeRange>* ranges) {
  return TermPrinter(tree, spelling, text, ranges).print(root);
}

}  // namespace rcam
