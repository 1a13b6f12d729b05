#include "analysis/steps/writer.hpp"

#include <algorithm>
#include <utility>

#include "analysis/steps/excerpt.hpp"
#include "analysis/steps/notes.hpp"
#include "analysis/steps/outdated_definitions.hpp"
#include "analysis/steps/rivals.hpp"
#include "machine/rules/stuck.hpp"

namespace rcam::steps {
namespace {

// In the machine's units of work.
constexpr std::int64_t kWorkForAPart = 10;
constexpr std::int64_t kWorkForARow = 200;

}  // namespace

// One row. `term_` is the line that is being written, which `by_` has led to.
class Writer::Draft {
 public:
  Draft(Writer& writer, Machine& machine, Lead& lead, bool inFull, Fuel& fuel)
      : writer_(writer),
        names_(writer.names_),
        machine_(machine),
        lead_(lead),
        fuel_(fuel),
        inFull_(inFull),
        by_(lead.by),
        reason_(lead.reason),
        count_(lead.count),
        term_(lead.term) {
    row_.index = lead.index;
  }

  Row write() && {
    if (!lead_.needsMachine()) {
      fuel_.work -= term_->size() * kWorkForAPart;
      endOrEta("a βη-normal form");
    } else if (machine_.status() == Status::Final) {
      end();
    } else if (machine_.status() == Status::Running) {
      followToFunction();
      names_.prepareSubstitution(renamed_.emplace(restarted()));
      rename();
      reduce();
    } else {
      follow(read(writer_.options_.unfold));
      halt();
    }
    return std::move(row_);
  }

 private:
  NamedTerm read(Unfold unfold) {
    Locator locator(machine_);
    const std::vector<bool> outdated = outdatedDefinitions(machine_, writer_.mentions_);
    NamedTerm term = termRoundRedex(locator, writer_.reach_, unfold, outdated);
    fuel_.work -= term.size() * kWorkForAPart;
    const std::uint32_t redex = term.redex();
    const bool hasRedex =
        machine_.status() == Status::Running || machine_.status() == Status::Stuck;
    if (hasRedex && redex != kNowhere && term[redex].childCount() > 1) {
      function_ = term[redex + 1];
      term.markTwinsOf(redex);
    } else {
      term.clearRoles();
    }
    return term;
  }

  // A substitution is of no use to the reader unless the function is there to see.
  void followToFunction() {
    follow(read(writer_.options_.unfold));
    if (function_.kind != NodeKind::Defined) return;
    Locator locator(machine_);
    const NamedTerm function = termOfDefinition(locator, function_.cell, writer_.reach_);
    fuel_.work -= function.size() * kWorkForAPart;
    if (auto unfolded = term_->withFunction(function, 2 * writer_.reach_))
      follow(std::move(*unfolded));
  }

  // Goes on to `shown`, which is the same term but for its binders' names and for the definitions
  // that are unfolded in it.
  void follow(NamedTerm shown) {
    std::vector<std::uint32_t> unfolded;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> binders;
    if (term_ && !shown.isWhole()) term_.reset();
    for (std::uint32_t here = 0, there = 0; term_ && here < term_->size();) {
      const Part& part = (*term_)[here];
      const bool same = part.kind == shown[there].kind &&
                        (part.kind != NodeKind::Defined || part.name == shown[there].name);
      if (!same) unfolded.push_back(here);
      if (same && part.kind == NodeKind::Lambda) {
        shown[there].name = part.name;
        binders.emplace_back(here, there);
      }
      here = same ? here + 1 : part.end;
      there = same ? there + 1 : shown[there].end;
    }
    names_.mendCaptures(shown);
    if (!unfolded.empty()) {
      renamed_ = term_;
      for (const auto& [here, there] : binders) (*renamed_)[here].name = shown[there].name;
      rename();
      addLine(Move::Unfold, unfolded, "unfold " + listOfNames(*term_, unfolded, names_));
    }
    term_ = std::move(shown);
  }

  NamedTerm restarted() {
    NamedTerm term = *term_;
    if (row_.index == 0 || row_.index % kRowsBetweenFreshStarts != 0) return term;
    for (std::uint32_t i = 0; i < term.size(); ++i) term[i].name = term[i].stem;
    names_.mendCaptures(term);
    return term;
  }

  // Goes on to `renamed_`, by an α-line if it differs.
  void rename() {
    const std::vector<std::uint32_t> binders = renamedBinders(*term_, *renamed_);
    if (!binders.empty())
      addLine(Move::Rename, binders, describeRenaming(*term_, *renamed_, names_));
    term_ = std::move(renamed_);
  }

  void reduce() {
    const NamedTerm& term = *term_;
    const std::vector<std::uint32_t> redexes = term.redexes();
    const Move move = redexes.empty() ? Move::Beta : moveAt(term[redexes.front()]);
    addLine(move, redexes, redexes.empty() ? "" : describeReduction(term, redexes.front(), names_));
    const auto copies = static_cast<std::uint32_t>(redexes.size());
    lead_ = {row_.index + 1, move, std::nullopt, reason_, std::max(copies, 1U)};
    const bool canReduce =
        term.isWhole() && !redexes.empty() && term[redexes.front() + 1].kind != NodeKind::Defined;
    if (canReduce) lead_.term = term.reduced(machine_.initial().spelling, 2 * writer_.reach_);
  }

  void halt() {
    if (machine_.status() == Status::OutOfMemory) {
      return addLastLine(Ending::OutOfMemory, "out of memory");
    }
    const rules::Stuck stuck = rules::whyStuck(machine_.state(), machine_[machine_.active().top()]);
    row_.ending = Ending::Stuck;
    addLine(Move::None, term_->redexes(), "stuck: " + std::string(stuck.cause));
  }

  // What the term is does not depend on which definitions are kept.
  void end() {
    NamedTerm full = read(Unfold::Yes);
    const bool reducible = full.hasRedex();
    const bool normal = machine_.strategy().isStrong() || (full.isWhole() && !reducible);
    const bool isFunction = full[0].kind == NodeKind::Lambda;
    row_.hasEtaRedex = normal && full.isWhole() && full.findEtaRedex();
    const bool goesOn = row_.hasEtaRedex && writer_.options_.eta;
    follow(goesOn ? std::move(full) : read(writer_.options_.unfold));
    if (goesOn) {
      renamed_ = restarted();
      rename();
      endOrEta("");
    } else if (normal) {
      addLastLine(Ending::NormalForm, row_.hasEtaRedex ? "a β-normal form" : "a normal form");
    } else if (!machine_.strategy().isLazy()) {
      addLastLine(Ending::Value, std::string(isFunction ? "a value" : "a weak normal form") +
                                     (reducible ? ", with a redex under λ" : ""));
    } else {
      addLastLine(Ending::WeakHead, std::string("a weak head normal form") +
                                        (reducible ? " that still has a redex" : ""));
    }
  }

  void endOrEta(std::string note) {
    row_.hasEtaRedex = false;
    const std::optional<std::uint32_t> redex = term_->findEtaRedex();
    if (!redex) return addLastLine(Ending::NormalForm, std::move(note));
    (*term_)[*redex].role = Role::Redex;
    reduce();
  }

  void addLastLine(Ending ending, std::string note) {
    row_.ending = ending;
    addLine(Move::None, {}, std::move(note));
  }

  void addLine(Move next, const std::vector<std::uint32_t>& marked, std::string note) {
    const Move by = std::exchange(by_, next);
    std::string reason = std::exchange(reason_, note);
    const std::uint32_t count = std::exchange(count_, 1);
    if (!inFull_) return;
    const Marking marking = next == Move::Rename ? Marking::Binders : Marking::Subterms;
    Excerpt excerpt = printExcerpt(*term_, names_, 0, writer_.options_.limit, marked, marking);
    fuel_.work -= term_->size() * kWorkForAPart + std::ssize(excerpt.printed.text);
    row_.lines.push_back({by, next, std::move(excerpt.printed), std::move(excerpt.marks),
                          std::move(note), std::move(reason), count});
  }

  Writer& writer_;
  Renamer& names_;
  Machine& machine_;
  Lead& lead_;
  Fuel& fuel_;
  bool inFull_;
  Move by_;
  std::string reason_;
  std::uint32_t count_;
  std::optional<NamedTerm> term_;
  std::optional<NamedTerm> renamed_;
  Part function_;  // of the redex that was last read
  Row row_;
};

// Outside every λ an argument has no free names but the program's, and a parameter that shares one
// of those is shown under another.
Writer::Writer(const Machine& machine, const WriterOptions& options)
    : options_(options),
      reach_(std::max(options.limit, kLongestCarriedTerm)),
      names_(machine.initial()),
      mayCapture_(machine.strategy().isStrong()),
      rivals_(findRivals(machine.initial())),
      mentions_(mentionsOfDefinitions(machine)) {
  for (const LambdaInfo& lambda : machine.initial().lambdas) {
    mayCapture_ = mayCapture_ || lambda.shown != lambda.parameter;
  }
}

std::uint32_t Writer::freshStartFor(std::uint32_t index) const {
  const std::uint32_t before = std::max(index, 1U) - 1;
  return mayCapture_ ? before - before % kRowsBetweenFreshStarts : before;
}

// No names are carried into a term that is too long.
bool Writer::canStartAt(const Machine& machine, Fuel& fuel) {
  Locator locator(machine);
  NamedTerm term = termRoundRedex(locator, reach_, options_.unfold);
  fuel.work -= kWorkForARow + term.size() * kWorkForAPart;
  if (!term.isWhole()) return true;
  if (mayHaveLostRival(machine, term, rivals_)) return false;
  names_.mendCaptures(term);
  for (std::uint32_t i = 0; i < term.size(); ++i) {
    if (term[i].name != term[i].stem) return false;
  }
  return true;
}

Lead Writer::firstLead(const Machine& machine, Fuel& fuel) {
  Locator locator(machine);
  NamedTerm term = termFromRoot(locator, reach_, options_.unfold);
  fuel.work -= term.size() * kWorkForAPart;
  if (!term.isWhole()) return {};
  names_.mendCaptures(term);
  return {.term = std::move(term)};
}

Row Writer::write(Machine& machine, Lead& lead, bool inFull, Fuel& fuel) {
  fuel.work -= kWorkForARow;
  return Draft(*this, machine, lead, inFull, fuel).write();
}

}  // namespace rcam::steps
