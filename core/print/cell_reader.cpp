#include "print/cell_reader.hpp"

#include "readers/lambda/naming/names.hpp"

namespace rcam {
namespace {

Layer fillName(Part& gap, NodeKind kind, NameId name) {
  gap.kind = kind;
  gap.name = name;
  return {};
}

}  // namespace

Layer CellReader::fill(LoosePart& gap, bool opensDefinition) {
  CellId id = gap.cell;
  if (!gap.isBody && parameters_.contains(id)) return fillBound(gap, id);
  if (machine_[id].isVariable()) {
    id = endOfNames(machine_[id].target());
    if (parameters_.contains(id)) return fillBound(gap, id);
    if (id < initial_.firstDefinition) return fillName(gap, NodeKind::Free, initial_.slot(id).name);
    if (machine_.state().isFree(id)) {
      // The parameter of an opened λ that has not been read.
      parameters_[id] = initial_.slot(locator_.origin(id).original).name;
      return fillBound(gap, id);
    }
    if (!gap.isBody || machine_.state().isShared(id)) gap.shown = id;
  }
  gap.source = id;
  if (id < initial_.program.start && machine_.mode(id) == Mode::Suspended && keepsName(id))
    return fillName(gap, NodeKind::Defined, initial_.slot(id).name);
  const Bite bite = machine_[id];
  if (bite.isLambda() && !opensDefinition) {
    const LambdaInfo& info = initial_.info(bite);
    if (info.definition != kNoName && keepsName(info.holder))
      return fillName(gap, NodeKind::Defined, info.definition);
  }
  Layer layer = layerOf(machine_, bite);
  fillPart(gap, layer, initial_);
  if (binds(gap.kind)) parameters_[gap.variable] = gap.name;
  return layer;
}

// A parameter that cannot be printed, such as `<=>`, becomes x′ or the like.
std::int64_t CellReader::lengthOf(const Part& part) const {
  if (!part.hasName()) return ownLength(part, 0, kLambdaStyle);
  const std::string& name = initial_.spelling[part.name];
  const std::uint32_t written = countCodePoints(name);
  const bool isParameter = part.kind == NodeKind::Bound || binds(part.kind);
  const bool isShortened = isParameter && written > 2 && !isPrintableBinder(name);
  return ownLength(part, isShortened ? 2 : written, kLambdaStyle);
}

bool CellReader::keepsName(CellId definition) const {
  const std::uint32_t number = definition - initial_.firstDefinition;
  return unfold_ == Unfold::No && (number >= nameless_.size() || !nameless_[number]);
}

// By need a cell may be a bare name for the next, and so on down the whole active side.
CellId CellReader::endOfNames(CellId first) {
  const auto leadsOn = [&](CellId id) {
    return !parameters_.contains(id) && machine_[id].isVariable() && !machine_.state().isFree(id);
  };
  if (!leadsOn(first)) return first;
  const auto [end, isNew] = ends_.try_emplace(first, first);
  while (isNew && leadsOn(end->second)) end->second = machine_[end->second].target();
  return end->second;
}

Layer CellReader::fillBound(LoosePart& gap, CellId parameter) {
  gap.variable = parameter;
  return fillName(gap, NodeKind::Bound, parameters_[parameter]);
}

}  // namespace rcam
