// What the operations of the API share. To add one, write it in its family's file, declare it here,
// list it in session.cpp and give its types in wasm/api/.
#pragma once

#include <nlohmann/json.hpp>

#include "api/fields.hpp"
#include "api/session.hpp"

namespace rcam::api {

// An operation reads its fields, returns at once unless `request.accept()`, and only then acts. It
// returns the reply without `ok` and `state`; a reply with an `error` is a failure.
using Operation = Json(Session& session, Fields& request);

Operation load, step, seek, outline, print, result;  // run_ops.cpp
Operation view;                                      // view_ops.cpp
Operation highlight, library, decode;                // text_ops.cpp
Operation latex, typeset;                            // latex_ops.cpp
Operation run, site, definitions, origin, link;      // debug_ops.cpp
Operation calls, bars;                               // calls_ops.cpp
Operation steps;                                     // steps_ops.cpp
Operation endless;                                   // endless_ops.cpp
Operation trace, peek, crumbling, cost, invariants;  // study_ops.cpp

Options readOptions(Fields& request);
// At least 1, so that every request gets on.
std::int64_t readWork(Fields& request, std::int64_t fallback = Fuel::kUnlimited);

// A text that is not JSON gives a discarded value.
Json parseJson(std::string_view text);
// On one line, with U+FFFD for bytes that are not UTF-8.
std::string writeJson(const Json& json);

Json refJson(Locator& locator, CellId id);  // a variable
Json ruleJson(Rule rule);
Json rangeJson(const Positions& positions, Span span);
Json editsJson(const Positions& positions, const std::vector<Edit>& edits);
Json diagnosticJson(const Positions& positions, const Diagnostic& diagnostic);
Json diagnosticsJson(const Positions& positions, const std::vector<Diagnostic>& diagnostics);

}  // namespace rcam::api
