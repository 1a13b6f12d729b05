#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <iostream>
#include <new>
#include <optional>
#include <string>

#include "cli/calls_output.hpp"
#include "cli/command.hpp"
#include "cli/output.hpp"
#include "cli/steps_output.hpp"
#include "cli/terminal.hpp"
#include "machine/locator.hpp"
#include "machine/rules/stuck.hpp"
#include "text/encoding.hpp"

namespace rcam::cli {
namespace {

// Over the limit on a source in any encoding, so that an endless file is refused as too large.
constexpr std::size_t kMostBytesRead = std::size_t{4} << 20U;

ExitStatus serveApi() {
  Session session;
  for (std::string line; std::cout && std::getline(std::cin, line);) {
    if (line.find_first_not_of(" \t\r") == std::string::npos) continue;
    std::cout << session.send(line) << '\n' << std::flush;
  }
  return kSuccess;
}

std::optional<std::string> readFile(const std::string& path) {
  std::FILE* file = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
  std::string bytes(kMostBytesRead, '\0');
  if (file != nullptr) bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file));
  const bool failed = file == nullptr || std::ferror(file) != 0;
  if (failed) std::cerr << "rcam: cannot read " << path << ": " << std::strerror(errno) << "\n";
  if (file != nullptr && file != stdin) std::fclose(file);
  return failed ? std::nullopt : std::optional(std::move(bytes));
}

// Why a run that has stopped is not final.
std::string whyUnfinished(const Machine& machine) {
  const std::string at = " at step " + std::to_string(machine.step());
  if (machine.status() == Status::OutOfMemory) {
    return "out of memory" + at + "; --memory-limit sets the limit";
  }
  if (machine.status() == Status::Running) {
    return "stopped" + at + " before the end of the run; --max-steps sets the limit";
  }
  const rules::Stuck stuck = rules::whyStuck(machine.state(), machine[machine.active().top()]);
  if (stuck.why == "overflow") {
    const Bite sum = machine[machine.active().top()];
    const Operands operands = machine.operands(sum);
    return "stuck" + at + ": " + textOf(constantOf(machine, machine[operands[0]])) +
           std::string(kInfixSigns[indexOf(sum.sign())]) +
           textOf(constantOf(machine, machine[operands[1]])) + " overflows 64 bits";
  }
  return "stuck" + at + ": " + Locator(machine).name(stuck.culprit) + " " +
         std::string(stuck.phrase);
}

// Library code has no place in the text, so its caller's stands in.
std::optional<Diagnostic> stuckPlace(const Program& program) {
  if (program.machine->status() != Status::Stuck) return std::nullopt;
  const Stack<CellId>& active = program.machine->active();
  Locator locator(*program.machine);
  std::uint32_t position = active.size() - 1;
  while (position > 0 && locator.source(active[position]).empty())
    position = locator.userOf(position);
  const Span span = locator.source(active[position]);
  if (span.empty()) return std::nullopt;
  const Position place = program.positions.at(span.begin);
  return Diagnostic{"stuck", "The run is stuck here.", span, place.line, place.column, ""};
}

ExitStatus run(Session& session, const Command& command, std::string_view file) {
  Machine& machine = *session.program->machine;
  const std::unique_ptr<Output> output = makeOutput(session, command);
  if (command.steps) {
    printSteps(*session.program, command);
  } else if (command.resultOnly || command.calls) {
    machine.seek(command.maxSteps);
    if (command.calls) printCalls(*session.program, command);
  } else {
    output->begin();
    while (std::cout && machine.step() < command.maxSteps) {
      const std::uint32_t next = machine.step() + 1;
      machine.seek(next);
      if (machine.step() != next) break;
      output->forward();
    }
  }
  const bool finished = machine.status() == Status::Final;
  const std::string complaint = finished ? "" : "rcam: " + whyUnfinished(machine) + "\n";
  const std::optional<Diagnostic> place = stuckPlace(*session.program);
  const Prospect prospect = findProspect(*session.program);
  if (command.resultOnly) {
    // Scripts read the lines of the paper's machine, so it gets one more only on request.
    const bool eta = command.eta || !machine.isPapers();
    output->result({.limit = command.limit, .budget = finished ? command.budget : 0, .eta = eta},
                   prospect);
  } else if (!command.steps && !command.calls) {
    output->turn(prospect);
    while (std::cout && machine.step() > 0) {
      const Rule undone = machine.last();
      machine.seek(machine.step() - 1);
      output->backward(undone);
    }
    output->end();
  }
  std::cerr << complaint;
  if (place) report(Severity::Notice, *place, file, session.program->source);
  for (const std::string& sentence : prospect.sentences) std::cerr << sentence << "\n";
  for (const Diagnostic& edit : prospect.edits) {
    report(Severity::Notice, edit, file, session.program->source);
  }
  return finished ? kSuccess : kUnfinished;
}

ExitStatus loadAndRun(const Command& command) try {
  const std::optional<std::string> bytes = command.term ? command.term : readFile(command.file);
  if (!bytes) return kBadUsage;
  std::string file = command.file == "-" ? "<stdin>" : command.file;
  if (command.term) file = "<term>";

  Decoded decoded = decode(*bytes);
  Session session{std::make_unique<Program>(std::move(decoded.source), command.options)};
  const Program& program = *session.program;
  for (const auto& notices : {decoded.notices, program.reading.notices}) {
    for (const Diagnostic& notice : notices) report(Severity::Notice, notice, file, program.source);
  }
  if (!program.reading.error) return run(session, command, file);
  if (program.reading.error->code == "bad-request") {
    std::cerr << "rcam: " << program.reading.error->message << "\n";
    return kBadUsage;
  }
  report(Severity::Error, *program.reading.error, file, program.source);
  return kBadProgram;
} catch (const std::bad_alloc&) {
  std::cerr << "rcam: there is not enough memory for this program\n";
  return kUnfinished;
}

}  // namespace
}  // namespace rcam::cli

int main(int argc, char** argv) {
  using namespace rcam::cli;
  std::ios::sync_with_stdio(false);
  const auto parsed = parseCommand(argc, argv);
  const auto* command = std::get_if<Command>(&parsed);
  if (command == nullptr) return *std::get_if<ExitStatus>(&parsed);
  const ExitStatus status = command->api ? serveApi() : loadAndRun(*command);
  if (std::cout.flush()) return status;
  std::cerr << "rcam: cannot write the output\n";
  return kBadUsage;
}
