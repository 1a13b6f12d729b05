// Calls, and what a view says in order that a program can be followed, as JSON.
#pragma once

#include <cstdint>
#include <string>

#include "api/fields.hpp"
#include "api/program.hpp"
#include "follow/calls.hpp"
#include "follow/follower.hpp"

namespace rcam::api {

void putCallText(Json& json, CallText text);
// For a call that has begun by the machine's step.
Json callJson(Locator& locator, Written& written, const CallLog& log, std::uint32_t number,
              std::uint32_t limit);

std::string callJsonText(Locator& locator, Written& written, const CallLog& log,
                         std::uint32_t number, std::uint32_t limit);

// Adds what `follow` asks for to the reply of a view.
void putFollowing(Json& view, Program& program, Locator& locator, Written& written);

}  // namespace rcam::api
