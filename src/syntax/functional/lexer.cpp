#include "syntax/functional/lexer.hpp"

#include "syntax/common/messages.hpp"

namespace sequoia::syntax::functional {
namespace {

// A '#' inside a name starts no comment: published files have names like obo:go#part_of.
constexpr Delimiters name_delimiters("()<>\"=^@");
constexpr Delimiters prefix_delimiters("()<>\"=^@:#");

}  // namespace

Token Lexer::next() {
  const char first = peek();
  const Position start = position();
  if (first == '<') return {Token::Type::full_iri, start, full_iri()};
  if (first == '"') return {Token::Type::string, start, raw_string()};
  const std::string_view head = word(prefix_delimiters);
  if (!rest().starts_with(':')) return {head.empty() ? Token::Type::other : Token::Type::word, start, head};

  const bool anonymous = head == "_";
  const std::string* const expansion = anonymous ? nullptr : prefixes_.find(head);
  if (expansion == nullptr && !anonymous) {
    return_to(start);
    fail(unknown_prefix_message(word(name_delimiters)));
  }
  return_to(position() + 1);
  return {anonymous ? Token::Type::anonymous : Token::Type::prefixed_name, start, word(name_delimiters), expansion};
}

Token Lexer::next_iri() {
  const Token token = next();
  if (!token.is_iri()) reject(token, "an IRI");
  return token;
}

std::pair<std::string, std::string> Lexer::declare_prefix() {
  peek();
  std::string name(word(prefix_delimiters));
  expect(':');
  expect('=');
  if (peek() != '<') fail_expected("an IRI between '<' and '>'");
  std::string expansion(full_iri());
  prefixes_.declare(name, expansion);
  return {std::move(name), std::move(expansion)};
}

void Lexer::reject(const Token& token, std::string_view expected) {
  return_to(token.start);
  fail_expected(expected);
}

}  // namespace sequoia::syntax::functional
