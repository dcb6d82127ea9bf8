#include "syntax/rdf/verbatim.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "syntax/iri.hpp"

namespace sequoia::syntax::rdf {
namespace {

constexpr std::string_view scheme = "x-verbatim:";

constexpr std::array<bool, 256> refused = [] {
  std::array<bool, 256> table{};
  for (std::size_t byte = 0; byte <= ' '; ++byte) table[byte] = true;
  for (const char letter : std::string_view("<>\"{}|^`\\\x7F")) table[letter] = true;
  return table;
}();

}  // namespace

bool is_plain_iri(std::string_view iri) {
  bool odd = false;
  char previous = '\0';
  for (const char letter : iri) {
    odd |= refused[static_cast<unsigned char>(letter)] | ((letter == '.') & ((previous == '/') | (previous == ':')));
    previous = letter;
  }
  return !odd && is_absolute_iri(iri) && !iri.starts_with(scheme);
}

std::string protect_iri(std::string_view base, std::string_view reference) {
  std::string iri = resolve_iri(base, reference);
  if (is_plain_iri(iri)) return iri;
  constexpr std::string_view digits = "0123456789abcdef";
  std::string result(scheme);
  for (const unsigned char byte : iri) result.append({digits[byte >> 4], digits[byte & 0xF]});
  return result + ':';
}

std::string restore_iri(std::string_view iri) {
  if (!iri.starts_with(scheme)) return printable_iri(iri);
  iri.remove_prefix(scheme.size());
  std::string result;
  for (; iri.size() > 2 && iri.front() != ':'; iri.remove_prefix(2)) {
    unsigned char byte = 0;
    std::from_chars(iri.data(), iri.data() + 2, byte, 16);
    result += static_cast<char>(byte);
  }
  return printable_iri(result.append(iri.substr(std::min<std::size_t>(1, iri.size()))));
}

bool needs_restoring(std::string_view iri) { return iri.starts_with(scheme) || !is_printable_iri(iri); }

}  // namespace sequoia::syntax::rdf
