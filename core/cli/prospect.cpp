#include "cli/prospect.hpp"

#include <algorithm>

#include "cli/terminal.hpp"
#include "debug/fixed_points.hpp"
#include "debug/termination.hpp"
#include "follow/far_look.hpp"
#include "follow/follower.hpp"
#include "text/diagnostics.hpp"
#include "text/limited_text.hpp"

namespace rcam::cli {
namespace {

constexpr std::size_t kShownSizes = 3;
constexpr std::size_t kShownEdits = 4;

constexpr std::uint32_t kFarWork = 4'000'000;

// What an `endless` request finds.
struct Finding {
  std::string request;
  Termination termination;
  std::optional<DeepRecursion> recursion;
};

bool isSettled(const Termination& termination) {
  return termination.verdict == Verdict::Repeats || termination.verdict == Verdict::Ends ||
         termination.half;
}

// A run that is merely long must not be said to grow, so one that is in doubt is followed far.
Finding examine(const Program& program, bool fromStart) {
  Termination termination = judgeTermination(*program.machine, fromStart, kDefaultTerminationWork);
  const std::uint32_t ahead = isSettled(termination) ? kDefaultTerminationWork : kFarWork;
  const FarLook far = lookFar(*program.machine, program.follower->glossary, fromStart, ahead);
  if (far.ends) termination.verdict = Verdict::Ends;
  return {std::string(R"({"op":"endless","from":")") + (fromStart ? "start" : "here") +
              R"(","ahead":)" + std::to_string(ahead) + "}",
          std::move(termination), far.recursion};
}

// As the page words it.
std::string mannerOf(const Options& options) {
  const bool isStrong = options.strategy.isStrong();
  const bool fromLeft = !options.strategy.isLazy() && options.order == Order::LeftToRight;
  if (isStrong && options.strategy.passing == Passing::Name) return "in normal order";
  if (isStrong && fromLeft) return "in applicative order";
  const std::string by = "by " + std::string(kPassingNames[indexOf(options.strategy.passing)]);
  if (isStrong) return by + " under λ";
  return fromLeft ? by + " left to right" : by;
}

std::string recursionSentence(const DeepRecursion& recursion, const Spelling& spelling) {
  constexpr std::uint32_t kLongestName = 40;
  Text name(kLongestName);
  name << spelling[recursion.function];
  return "The function " + name.take().text +
         " keeps calling itself: " + std::to_string(recursion.open) +
         " of its calls are open at step " + std::to_string(recursion.step) +
         ". Check that it has a base case, and reaches it.";
}

std::string sizesSentence(const std::vector<Termination::Sample>& sizes) {
  std::string sentence;
  for (std::size_t i = sizes.size() - std::min(sizes.size(), kShownSizes); i < sizes.size(); ++i) {
    const std::string when =
        sentence.empty() ? counted(sizes[i].beta, "β-step") : std::to_string(sizes[i].beta);
    sentence += sentence.empty() ? " Its size is " : ", ";
    sentence += sizes[i].size.text() + " after " + when;
  }
  return sentence.empty() ? "" : sentence + ".";
}

std::vector<std::string> sentencesOf(const Termination& termination, const Options& options) {
  if (termination.verdict == Verdict::Ends) return {"The run does end, with a higher limit."};
  if (termination.verdict == Verdict::Repeats) {
    const Termination::Cycle& cycle = termination.cycle;
    return {"This term never ends " + mannerOf(options) + ": it repeats every " +
            (cycle.betas == 1 ? "β-step" : counted(cycle.betas, "β-step")) + ". Step " +
            std::to_string(cycle.to) + " has the term of step " + std::to_string(cycle.from) +
            " again."};
  }
  if (termination.half) {
    return {"The term grows because of a Y combinator." + sizesSentence(termination.sizes),
            "Arguments run first, so Y unfolds again before its function is called. Use Z, which "
            "waits."};
  }
  if (termination.verdict == Verdict::Unknown) return {};
  return {"The term grows." + sizesSentence(termination.sizes) +
          " That is no proof that it never ends."};
}

Diagnostic editNotice(const Edit& edit, const Positions& positions) {
  // In a Y of the user's own, the text may span lines and hold comments.
  const bool plain = edit.text.find_first_of("\r\n#-/*") == std::string::npos;
  Diagnostic notice = syntax::diagnostic(
      "", edit.span, {"Write ", plain ? edit.text : "(λv. x x v)", " in place of this."});
  notice.line = positions.at(edit.span.begin).line;
  notice.column = positions.at(edit.span.begin).column;
  return notice;
}

}  // namespace

// As the page does: from the start, and if that settles nothing, from where the run has got to.
Prospect findProspect(const Program& program) {
  Machine& machine = *program.machine;
  if (machine.status() == Status::Final || machine.status() == Status::Stuck) return {};
  Finding finding = examine(program, true);
  const auto& [request, termination, recursion] = finding;
  if (!isSettled(termination)) {
    Finding later = examine(program, false);
    if (isSettled(later.termination) || (termination.verdict == Verdict::Unknown && !recursion))
      finding = std::move(later);
  }
  Prospect prospect{request, sentencesOf(termination, program.options), {}};
  if (recursion && !termination.half)
    prospect.sentences.push_back(recursionSentence(*recursion, machine.initial().spelling));
  if (!termination.half || termination.verdict == Verdict::Repeats) return prospect;
  for (const Edit& edit :
       editsToZ(machine.initial(), *termination.half, program.source, program.options.reading)) {
    if (prospect.edits.size() < kShownEdits)
      prospect.edits.push_back(editNotice(edit, program.positions));
  }
  return prospect;
}

}  // namespace rcam::cli
