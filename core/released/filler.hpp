// `Filler`, which is a `Fitter` for a `Folder`.
#pragma once

#include <cstdint>

#include "released/folder.hpp"

namespace rcam {

class Filler {
 public:
  // The caller has set aside the room for any outer layers.
  Filler(Folder& folder, const Spelling& /*spelling*/, std::int64_t characters)
      : folder_(folder),
        fitter_(folder.lend(), kLambdaStyle,
                characters + (folder.tree.insideMore ? kOuterLayers : 0)) {}

  bool isWhole = true;

  [[nodiscard]] std::int64_t room() const { return fitter_.room(); }

  NodeId descendTo(CellId redex) {
    const NodeId found = folder_.lend().descendTo(fitter_, redex);
    takeBack();
    return found;
  }
  void fillRest() {
    folder_.lend().fillRest(fitter_);
    takeBack();
  }

 private:
  void takeBack() {
    folder_.takeBack();
    isWhole = fitter_.isWhole();
  }

  Folder& folder_;
  Fitter fitter_;
};

}  // namespace rcam
