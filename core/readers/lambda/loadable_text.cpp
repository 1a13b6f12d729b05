#include "readers/lambda/loadable_text.hpp"

#include <string>

#include "readers/lambda/naming/letter_guard.hpp"
#include "readers/lambda/naming/names.hpp"
#include "terms/capture.hpp"
#include "terms/printing/lambda_style.hpp"

namespace rcam {
namespace {

// The end of the subterm, or of as much of it as is sure to fill the text: one long name may be
// used very often, and each use would be split into letters.
std::uint32_t endOfVisible(const NamedTerm& term, std::uint32_t root, const NameTable& names,
                           const Text& text) {
  constexpr std::uint64_t kLongestCodePoint = 4;
  std::uint64_t bytes = 0;
  for (std::uint32_t i = root; i < term[root].end; ++i) {
    const NodeKind kind = term[i].kind;
    if (!term[i].isName() || kind == NodeKind::Bound || kind == NodeKind::Chip) continue;
    bytes += names[term[i].name].size();
    if (bytes / kLongestCodePoint > text.room()) return i + 1;
  }
  return term[root].end;
}

// Picks a binder's name when the printer comes to it.
class LoadableNames {
 public:
  LoadableNames(const NamedTerm& term, NameTable& names, std::uint32_t root, std::uint32_t end)
      : term_(term), names_(names), binders_(term, root, end), letters_(term, names, root, end) {}

  std::string_view at(std::uint32_t index) {
    if (binds(term_[index].kind)) binders_.give(index, choose(index));
    return names_[binders_[index]];
  }

 private:
  bool isTaken(std::uint32_t binder, NameId name) {
    return binders_.wouldCapture(binder, name) || letters_.forbids(binder, names_[name]);
  }

  // Its own name or x′ if that will do, and else a subscript that this text has not had. A mark
  // changes only the last letter of a word, so `xs` may have to become `xs_`, which is never split.
  NameId choose(std::uint32_t binder) {
    const NameId own = term_[binder].name;
    const bool isPrintable = isPrintableBinder(names_[own]);
    if (isPrintable && !isTaken(binder, own)) return own;
    std::string stem(isPrintable ? names_[own] : "x");
    std::string text = variantOf(stem, 0);
    while (names_.spelling().isWritten(text) || isTaken(binder, names_.named(text))) {
      const bool splits = lettersOf(text).size() > 1 && letters_.forbids(binder, text);
      text = splits ? stem += '_' : variantOf(stem, ++subscript_);
    }
    return names_.named(text);
  }

  const NamedTerm& term_;
  NameTable& names_;
  BinderNames binders_;
  syntax::LetterGuard letters_;
  std::uint32_t subscript_ = 0;
};

}  // namespace

bool printLoadable(const NamedTerm& term, std::uint32_t root, NameTable& names, Text& text,
                   std::vector<Placement>* placements) {
  LoadableNames chosen(term, names, root, endOfVisible(term, root, names, text));
  const auto nameAt = [&](std::uint32_t index) { return chosen.at(index); };
  return printSubterm(term, root, nameAt, kLambdaStyle, text, placements);
}

}  // namespace rcam
