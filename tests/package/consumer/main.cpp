// Runs the paper's example through the installed library.
#include <api/session.hpp>
#include <cstdio>

int main() {
  rcam::Session session;
  session.send(R"json({"op": "load", "source": "(λx. x (x x)) λy. y"})json");
  std::puts(session.send(R"json({"op": "result"})json").c_str());
}
