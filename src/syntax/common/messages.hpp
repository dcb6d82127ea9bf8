// The pieces of a reader's messages.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "syntax/document.hpp"
#include "syntax/input_error.hpp"

namespace sequoia::syntax {

// Text from the input in quotes, shortened and without control characters.
std::string in_quotes(std::string_view text);

// The error for the byte at `offset`. Lines are counted only then, not while reading.
InputError error_at(const Document& document, std::size_t offset, const std::string& cause);
[[noreturn]] void fail_at(const Document& document, std::size_t offset, const std::string& cause);

std::string bad_cardinality_message(std::string_view text);
std::string too_deep_message();
std::string unknown_prefix_message(std::string_view name);

}  // namespace sequoia::syntax
