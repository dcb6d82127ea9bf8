#include "syntax/common/messages.hpp"

#include <algorithm>

#include "owl/terms.hpp"
#include "syntax/input/encoding.hpp"

namespace sequoia::syntax {
namespace {

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

std::string without_controls(std::string_view text, char substitute) {
  std::string result(text);
  std::ranges::replace_if(
      result, [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, substitute);
  return result;
}

// A file may be one long line, of which only the part around the offset is shown.
std::string excerpt_at(std::string_view text, std::size_t offset) {
  constexpr std::size_t reach = 60;
  const auto ends_line = [](char letter) { return letter == '\n' || letter == '\r'; };
  std::size_t start = offset;
  std::size_t end = offset;
  while (start > 0 && !ends_line(text[start - 1]) && (offset - start < reach || continues_character(text[start])))
    --start;
  while (end < text.size() && !ends_line(text[end]) && (end - offset < reach || continues_character(text[end]))) ++end;
  const std::size_t column =
      offset - start - std::count_if(text.begin() + start, text.begin() + offset, continues_character);
  return "\n  " + without_controls(text.substr(start, end - start), ' ') + "\n  " + std::string(column, ' ') + '^';
}

}  // namespace

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 80;
  std::size_t size = std::min(text.size(), longest);
  while (size > 0 && size < text.size() && continues_character(text[size])) --size;
  return "'" + without_controls(text.substr(0, size), '?') + (size < text.size() ? "...'" : "'");
}

InputError error_at(const Document& document, std::size_t offset, const std::string& cause) {
  const std::string_view text = document.text;
  // The line breaks that end the text count as part of its last line.
  offset = std::min(offset, text.find_last_not_of("\r\n") + 1);
  return {document.name, last_line_of(text.substr(0, offset)), cause,
          document.confidential ? "" : excerpt_at(text, offset)};
}

void fail_at(const Document& document, std::size_t offset, const std::string& cause) {
  throw error_at(document, offset, cause);
}

std::string bad_cardinality_message(std::string_view text) {
  return "the cardinality " + in_quotes(text) + " is not a non-negative integer";
}

std::string too_deep_message() {
  return "expressions are nested more than " + std::to_string(owl::max_nesting_depth) + " deep";
}

std::string unknown_prefix_message(std::string_view name) {
  const std::size_t colon = name.find(':');
  const std::string_view prefix = colon == std::string_view::npos ? ":" : name.substr(0, colon + 1);
  return "the prefix " + in_quotes(prefix) + " of " + in_quotes(name) + " is not declared";
}

}  // namespace sequoia::syntax
