// The CEK machine behind a C interface, which is all that its WebAssembly module exports.
#pragma once

#include <cstddef>

extern "C" {

// Where to write a source of `size` bytes.
char* cek_source(std::size_t size);
// Reads that source. False if it is not a closed term of the pure calculus.
bool cek_load();
// Twice the β-steps, plus 1 if the value is Church's true. Negative if the run outgrows its memory.
int cek_run();
}
