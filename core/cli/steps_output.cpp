#include "cli/steps_output.hpp"

#include <algorithm>
#include <iostream>
#include <new>
#include <utility>

#include "analysis/steps/document.hpp"
#include "api/row_finder.hpp"

namespace rcam::cli {

void printSteps(Program& program, const Command& command) {
  const bool json = command.format == Format::Json;
  const auto format = command.format == Format::Latex ? steps::Format::Latex : steps::Format::Text;
  const steps::WriterOptions options{
      command.unfold ? Unfold::Yes : Unfold::No, command.eta,
      std::clamp(command.limit, std::uint32_t{1}, steps::kLongestLine)};
  std::cout << (json ? "{\"rows\":[" : opening(format));
  steps::Row last;
  for (std::int64_t index = 0; std::cout && index <= command.maxSteps && !last.ending;
       index = std::int64_t{last.index} + last.folded + 1) {
    RowFinder::Found found = command.written
                                 ? program.writtenRows(index, 1, options.limit, Fuel::kUnlimited)
                                 : program.rowFinder(options).find(index, 1, Fuel::kUnlimited);
    if (found.rows.empty() && found.outcome == RowFinder::Outcome::Done) break;
    if (found.rows.empty()) throw std::bad_alloc();
    last = std::move(found.rows.front());
    std::cout << (json ? (index > 0 ? ",\n" : "\n") + jsonText(last) : printRow(last, format));
    // This keeps the next row near, so that no second machine is needed.
    program.machine->seek(last.step);
  }
  std::cout << (json ? "\n]}\n" : closing(last, format));
}

}  // namespace rcam::cli
