// The tokens of the functional syntax.
#pragma once

#include <cstdint>
#include <string_view>

#include "syntax/common/prefixes.hpp"
#include "syntax/common/scanner.hpp"

namespace sequoia::syntax::functional {

struct Token {
  enum class Type : std::uint8_t { word, full_iri, prefixed_name, anonymous, string, other };

  Type type = Type::other;
  Scanner::Position start = nullptr;
  std::string_view text;                   // Of a name, the part after the colon. A string still has its escapes.
  const std::string* expansion = nullptr;  // Of a name's prefix.

  bool is_iri() const { return type == Type::full_iri || type == Type::prefixed_name; }
  bool is_word(std::string_view word) const { return type == Type::word && text == word; }
};

class Lexer : public Scanner {
 public:
  using Scanner::Scanner;

  // Punctuation gives Type::other, and is not consumed.
  Token next();
  Token next_iri();

  // The result lasts until the next call. A name in an annotation never needs this copy.
  std::string_view iri(const Token& token) {
    return token.type == Token::Type::full_iri ? token.text : prefixes_.join(*token.expansion, token.text);
  }

  // Reads "name:=<iri>", and gives both parts.
  std::pair<std::string, std::string> declare_prefix();

  [[noreturn]] void reject(const Token& token, std::string_view expected);

 private:
  Prefixes prefixes_;
};

}  // namespace sequoia::syntax::functional
