#include "syntax/common/messages.hpp"

#include <algorithm>

#include "owl/terms.hpp"
#include "syntax/input/encoding.hpp"
#include "syntax/input_error.hpp"

namespace sequoia::syntax {
namespace {

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

// The end of the text counts as part of its last line.
std::size_t line_at(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) offset = text.find_last_not_of("\r\n") + 1;
  return last_line_of(text.substr(0, offset));
}

}  // namespace

std::string quoted(std::string_view text) {
  constexpr std::size_t longest = 80;
  std::size_t size = std::min(text.size(), longest);
  while (size > 0 && size < text.size() && continues_character(text[size])) --size;
  std::string result = "'";
  for (const char letter : text.substr(0, size)) {
    result += static_cast<unsigned char>(letter) < ' ' || letter == 0x7F ? '?' : letter;
  }
  return result + (size < text.size() ? "...'" : "'");
}

void fail_at(const Document& document, std::size_t offset, const std::string& cause) {
  throw InputError(document.name, line_at(document.text, offset), cause);
}

std::string bad_cardinality_message(std::string_view text) {
  return "the cardinality " + quoted(text) + " is not a non-negative integer";
}

std::string too_deep_message() {
  return "expressions are nested more than " + std::to_string(owl::max_nesting_depth) + " deep";
}

std::string unknown_prefix_message(std::string_view name) {
  const std::size_t colon = name.find(':');
  const std::string_view prefix = colon == std::string_view::npos ? ":" : name.substr(0, colon + 1);
  return "unknown prefix " + quoted(prefix) + " in " + quoted(name);
}

}  // namespace sequoia::syntax
