// Terms with names, written part by part in the order they are printed.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>

#include "terms/building/term_writer.hpp"
#include "terms/name_table.hpp"
#include "terms/printing/lambda_style.hpp"
#include "terms/printing/printer.hpp"

namespace rcam {

struct Sketch {
  Spelling spelling;
  NameTable names{spelling};

  // A binder and its uses have the same `key`.
  LoosePart binder(NodeKind kind, const std::string& name, std::uint32_t key) {
    return {{.kind = kind, .name = names.named(name)}, CellId{key}};
  }
  LoosePart lambda(const std::string& name, std::uint32_t key) {
    return binder(NodeKind::Lambda, name, key);
  }
  static LoosePart use(std::uint32_t key) { return {{.kind = NodeKind::Bound}, CellId{key}}; }
  LoosePart free(const std::string& name) {
    return {{.kind = NodeKind::Free, .name = names.named(name)}};
  }
  static LoosePart apply(std::uint32_t arguments = 1) {
    return {{.kind = NodeKind::Apply, .moreChildren = (arguments - 1) & Part::kMostChildren}};
  }

  static NamedTerm term(std::initializer_list<LoosePart> parts) {
    TermWriter writer;
    for (const LoosePart& part : parts) writer.add(part);
    return std::move(writer).finish();
  }

  [[nodiscard]] std::string text(const NamedTerm& term, const Style& style = kLambdaStyle) const {
    Text text(200);
    const auto nameAt = [&](std::uint32_t index) { return names[term.nameAt(index)]; };
    printSubterm(term, 0, nameAt, style, text);
    return text.take().text;
  }
};

}  // namespace rcam
