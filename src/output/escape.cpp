#include "output/escape.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

namespace sequoia::output {
namespace {

constexpr std::uint32_t malformed = UINT32_MAX;

struct Character {
  std::uint32_t code;
  std::string_view bytes;
};

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, text.substr(0, 1)};
  const Character bad{malformed, text.substr(0, 1)};
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || length > text.size()) return bad;
  std::uint32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return bad;
    code = code << 6 | (byte & 0x3F);
  }
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  if (overlong || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return bad;
  return {code, text.substr(0, length)};
}

bool is_control(std::uint32_t code) {
  return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069);
}

bool is_one_of(std::uint32_t code, std::string_view ascii) {
  return code < 0x80 && ascii.find(static_cast<char>(code)) != std::string_view::npos;
}

std::string control_escape(std::uint32_t code) {
  if (code == '\n') return "\\n";
  if (code == '\r') return "\\r";
  if (code == '\t') return "\\t";
  return fmt::format("\\u{:04X}", code);
}

// `spell` gives the replacement of a character, or nothing to keep it.
template <typename Spell>
std::string respell(std::string_view text, Spell spell) {
  std::string out;
  out.reserve(text.size());
  while (!text.empty()) {
    const Character character = first_character(text);
    const std::string replacement = spell(character);
    out += replacement.empty() ? character.bytes : replacement;
    text.remove_prefix(character.bytes.size());
  }
  return out;
}

}  // namespace

std::string printable(std::string_view text) {
  return respell(text, [](Character character) -> std::string {
    if (character.code == malformed) return fmt::format("\\x{:02X}", static_cast<unsigned char>(character.bytes[0]));
    return is_control(character.code) ? control_escape(character.code) : "";
  });
}

std::string without_c1_controls(std::string_view text) {
  return respell(text, [](Character character) -> std::string {
    return character.code >= 0x80 && character.code <= 0x9F ? control_escape(character.code) : "";
  });
}

std::string json_string(std::string_view text) {
  const auto spell = [](Character character) -> std::string {
    if (character.code == malformed) return "\\uFFFD";
    if (is_one_of(character.code, "\"\\")) return {'\\', character.bytes[0]};
    return is_control(character.code) || character.code == '<' ? control_escape(character.code) : "";
  };
  return '"' + respell(text, spell) + '"';
}

std::string quoted(std::string_view text) {
  const auto spell = [](Character character) -> std::string {
    return is_one_of(character.code, "\"\\") ? std::string{'\\', character.bytes[0]} : "";
  };
  return '"' + respell(printable(text), spell) + '"';
}

std::string dot_string(std::string_view text) {
  return respell(quoted(text), [](Character character) -> std::string { return character.code == '&' ? "&amp;" : ""; });
}

std::string markdown_code(std::string_view text) {
  std::size_t longest = 0;
  std::size_t run = 0;
  for (const char letter : text) {
    run = letter == '`' ? run + 1 : 0;
    longest = std::max(longest, run);
  }
  const std::string fence(longest + 1, '`');
  return fmt::format("{0}{1}{2}{1}{0}", fence, longest > 0 || text.empty() ? " " : "", printable(text));
}

std::string turtle_iri(std::string_view iri) {
  const auto spell = [](Character character) -> std::string {
    if (character.code != malformed && !is_control(character.code) && !is_one_of(character.code, " <>\"{}|^`\\"))
      return "";
    std::string encoded;
    for (const unsigned char byte : character.bytes) encoded += fmt::format("%{:02X}", byte);
    return encoded;
  };
  return '<' + respell(iri, spell) + '>';
}

std::string spreadsheet_cell(std::string_view text) {
  const std::size_t start = text.find_first_not_of(' ');
  const bool active = start != std::string_view::npos && is_one_of(static_cast<unsigned char>(text[start]), "=+-@'\"");
  return (active ? "'" : "") + printable(text);
}

std::string csv_cell(std::string_view text) {
  std::string cell = spreadsheet_cell(text);
  if (cell.find_first_of(",;\"") == std::string::npos) return cell;
  return '"' + respell(cell, [](Character character) -> std::string { return character.code == '"' ? "\"\"" : ""; }) +
         '"';
}

}  // namespace sequoia::output
