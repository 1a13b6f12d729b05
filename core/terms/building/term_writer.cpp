#include "terms/building/term_writer.hpp"

#include <utility>

#include "terms/host_memory.hpp"
#include "terms/printing/printer.hpp"

namespace rcam {

void TermWriter::add(const LoosePart& loose) {
  if (binds(loose.kind)) binders_[loose.variable] = size();
  Part& part = term_.parts_.emplace_back(loose);
  part.stem = part.name;
  if (part.kind != NodeKind::Bound) return;
  if (const auto binder = binders_.find(loose.variable); binder != binders_.end()) {
    part.binder = binder->second;
  } else {
    part.kind = NodeKind::Free;
  }
}

bool TermWriter::canGrow(std::size_t gaps) {
  return makeRoomIn(term_.parts_, gaps, kBytesToPrintAPart);
}

NamedTerm TermWriter::finish(bool insideMore) && {
  term_.insideMore_ = insideMore;
  term_.findEnds();
  return std::move(term_);
}

}  // namespace rcam
