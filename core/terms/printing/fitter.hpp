// Fits a term into a number of characters, with `…` for what is too far from the place of interest.
// The whole term may be exponentially larger, so it is read only as far as it is shown.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <vector>

#include "terms/building/term_builder.hpp"
#include "terms/printing/printer.hpp"

namespace rcam {

// A term that is being read, with what it is read from. It knows each subterm by a gap's `cell`.
class TermSource {
 public:
  // The layer round the root of what has been read.
  struct Outer {
    CellId cell{};
    bool isOnlyAName = false;  // for the root, so that it adds nothing to the term
    std::int64_t frees = 0;    // characters that were set aside, and are not needed once it is read
  };

  explicit TermSource(CellId start) : term(start) {}
  virtual ~TermSource() = default;

  TermBuilder term;

  // Fills a gap. It may add filled nodes as well as gaps.
  virtual void fill(NodeId gap) = 0;
  // As `ownLength`, for a part whose name only the source knows.
  [[nodiscard]] virtual std::int64_t lengthOf(const Part& part) const = 0;

  // Only a source that starts inside its term has outer layers.
  virtual std::optional<Outer> outer() { return std::nullopt; }
  // That layer has become the root. True if there is more round it.
  virtual bool stepOut() { return false; }
};

class Fitter {
 public:
  // A gap, and which child of what it is.
  struct Gap {
    NodeId node{};
    NodeKind parent = NodeKind::Lambda;
    std::uint32_t index = 0;
  };

  // The source's term is still one gap. If that is `insideMore`, room is set aside to say so.
  Fitter(TermSource& source, const Style& style, std::int64_t characters)
      : term_(source.term),
        source_(source),
        style_(style),
        room_(characters - 1 - (term_.insideMore ? kOuterLayers : 0)) {}

  [[nodiscard]] std::int64_t room() const { return room_; }
  // Whether every gap that was tried has been filled.
  [[nodiscard]] bool isWhole() const { return isWhole_; }

  // Fills a gap if that fits, and queues the gaps that it brings.
  bool fill(Gap gap);
  // The same, whether it fits or not.
  void fillAnyway(Gap gap);
  // Fills the gaps on the way from the root down to the cell `goal`, and queues those beside that
  // way, the deepest first. Gives the node that shows the goal, or has it inside.
  NodeId descendTo(CellId goal, const std::function<bool(CellId)>& leadsToGoal);
  // Queues the layer round the root, and so on outward.
  void queueOuterLayers() { queue_.emplace_back(); }
  // Pays for the nodes from `first` on, which were put round the root, and queues their gaps.
  void payForNewRoot(std::uint32_t first) { room_ -= measure(term_.root, first); }

  // Goes through the queue, so breadth first, and fills whatever still fits. With nothing queued,
  // it starts at the root. Since `(… …)` says no more than `…`, an application with up to
  // `arguments` comes with its function or not at all.
  void fillQueued(std::uint32_t arguments = 0);

 private:
  [[nodiscard]] std::int64_t bracketsAt(Gap place) const;
  std::int64_t measure(NodeId top, std::uint32_t firstNew);
  std::int64_t read(Gap gap, std::uint32_t arguments);
  bool tryToFill(Gap gap, std::uint32_t arguments);
  void climb();

  TermBuilder& term_;
  TermSource& source_;
  const Style& style_;
  std::int64_t room_;
  std::deque<std::optional<Gap>> queue_;  // nothing stands for the next outer layer
  std::vector<Gap> refused_;              // tried again if the room grows
  std::vector<NodeId> pending_;           // for `measure`
  bool isWhole_ = true;
};

}  // namespace rcam
