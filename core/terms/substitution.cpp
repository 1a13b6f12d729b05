// The steps on a term with names: reducing its marked redexes, and unfolding a name.
#include <utility>

#include "terms/named_term.hpp"

namespace rcam {

// Makes a term out of parts of others. A variable follows the latest copy of its binder.
class NamedTerm::Copier {
 public:
  Copier(const NamedTerm& source, std::uint32_t most)
      : source_(source), copies_(source.size()), most_(most) {
    term_.insideMore_ = source.insideMore_;
  }

  void copy(std::uint32_t index) {
    copies_[index] = term_.size();
    Part part = source_[index];
    if (part.kind == NodeKind::Bound) part.binder = copies_[part.binder];
    term_.parts_.push_back(part);
  }

  void copySubterm(std::uint32_t root) {
    if (isFull()) return;
    const std::uint32_t start = term_.size();
    for (std::uint32_t i = root; i < source_[root].end; ++i) copy(i);
    // Away from its `let`, a function is written with λs.
    for (std::uint32_t i = start; term_[i].kind == NodeKind::Parameter; ++i)
      term_[i].kind = NodeKind::Lambda;
  }

  void insert(const NamedTerm& other) {
    if (isFull()) return;
    const std::uint32_t start = term_.size();
    for (Part part : other.parts_) {
      if (part.kind == NodeKind::Bound) part.binder += start;
      term_.parts_.push_back(part);
    }
  }

  void contract(std::uint32_t redex, const Spelling& spelling, NameId defined) {
    if (const std::optional<Constant> result = source_.resultAt(redex)) {
      const NameId name = result->isBoolean ? spelling.boolean(result->value != 0) : kNoName;
      return term_.parts_.push_back(
          {.kind = nodeKindOf(*result), .name = name, .number = result->value});
    }
    const std::uint32_t first = redex + 1;
    if (source_[redex].kind == NodeKind::Lambda) return copySubterm(first + 1);
    if (isConditional(source_[redex].kind)) {
      return copySubterm(source_.child(redex, source_[first].kind == NodeKind::True ? 1 : 2));
    }
    const auto [binder, body, argument] = source_.substitutionAt(redex);
    for (std::uint32_t i = body; i < source_[body].end; ++i) {
      if (source_[i].binder != binder) {
        copy(i);
      } else if (defined == kNoName) {
        copySubterm(argument);
      } else {
        term_.parts_.push_back({.kind = NodeKind::Defined, .name = defined});
      }
    }
  }

  std::optional<NamedTerm> finish() {
    if (isFull()) return std::nullopt;
    term_.findEnds();
    return std::move(term_);
  }

 private:
  [[nodiscard]] bool isFull() const { return term_.size() > most_; }

  const NamedTerm& source_;
  NamedTerm term_;
  std::vector<std::uint32_t> copies_;
  std::uint32_t most_;
};

std::optional<NamedTerm> NamedTerm::reduced(const Spelling& spelling, std::uint32_t most,
                                            NameId name) const {
  Copier copier(*this, most);
  for (std::uint32_t i = 0; i < size();) {
    if (parts_[i].role == Role::Plain) {
      copier.copy(i++);
    } else {
      copier.contract(i, spelling, name);
      i = parts_[i].end;
    }
  }
  return copier.finish();
}

std::optional<NamedTerm> NamedTerm::unfolded(std::uint32_t index, const NamedTerm& meaning,
                                             std::uint32_t most) const {
  Copier copier(*this, most);
  for (std::uint32_t i = 0; i < size(); ++i) {
    if (i == index) {
      copier.insert(meaning);
    } else {
      copier.copy(i);
    }
  }
  return copier.finish();
}

std::optional<NamedTerm> NamedTerm::withFunction(const NamedTerm& function,
                                                 std::uint32_t most) const {
  Copier copier(*this, most);
  for (std::uint32_t i = 0; i < size(); ++i) {
    if (i > 0 && parts_[i - 1].role != Role::Plain) {
      copier.insert(function);
    } else {
      copier.copy(i);
    }
  }
  return copier.finish();
}

}  // namespace rcam
