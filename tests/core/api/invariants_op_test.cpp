// The reply that the Invariants panel shows, for states that have been damaged.
#include <string>

#include "api/session.hpp"
#include "catch.hpp"

namespace rcam {
namespace {

template <class Part>
Part& unlocked(const Part& part) {
  return const_cast<Part&>(part);  // NOLINT(cppcoreguidelines-pro-type-const-cast)
}

// Fields are written in alphabetical order, and a check has no object inside it.
bool fails(Session& session, const std::string& check) {
  const std::string reply = session.send(R"({"op": "invariants"})");
  const std::size_t start = reply.find('"' + check + "\":{");
  REQUIRE(start != std::string::npos);
  return reply.find("\"holds\":false", start) < reply.find('}', start);
}

}  // namespace

TEST_CASE("The invariants operation reports each kind of damage") {
  const std::string check = GENERATE("names", "scopes", "values", "bodies", "contexts", "bounds");
  CAPTURE(check);
  Session session;
  session.send(R"json({"op": "load", "source": "(λf. (f f) (f f)) (λy. y y)"})json");
  session.send(R"({"op": "seek", "step": 3})");
  REQUIRE_FALSE(fails(session, check));

  const Machine& machine = *session.program->machine;
  Stack<CellId>& evaluated = unlocked(machine.evaluated());
  Crumble& initial = unlocked(machine.initial());
  if (check == "names") evaluated[0] = evaluated[1];
  if (check == "scopes") evaluated[0] = evaluated[1];  // the argument is no longer in the row
  if (check == "values") evaluated[1] = machine.active().top();
  if (check == "bodies") initial.cells[indexOf(initial.bodies[1].start)] = Bite::boolean(true);
  if (check == "contexts") initial.order = Order::LeftToRight;
  if (check == "bounds") initial.termSize = 0;
  CHECK(fails(session, check));
}

}  // namespace rcam
