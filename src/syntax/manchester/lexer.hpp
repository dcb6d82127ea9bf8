// The tokens of the Manchester syntax, with one token of lookahead.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "syntax/common/flaws.hpp"
#include "syntax/common/prefixes.hpp"
#include "syntax/common/scanner.hpp"
#include "syntax/manchester/vocabulary.hpp"

namespace sequoia::syntax::manchester {

struct Token {
  // A keyword opens a frame or a section, and has lost its colon. Operators such as "and" and numbers are words.
  enum class Type : std::uint8_t { keyword, word, full_iri, string, symbol, end };

  Type type = Type::end;
  Scanner::Position start = nullptr;
  std::string_view text;  // A string still has its escapes.

  bool is_keyword(std::string_view name) const { return type == Type::keyword && text == name; }
  // A word or a symbol.
  bool is(std::string_view spelling) const { return (type == Type::word || type == Type::symbol) && text == spelling; }
  bool is_anonymous() const { return type == Type::word && text.starts_with("_:"); }
  bool is_name() const;
  // A frame or a section ends here.
  bool is_boundary() const { return type == Type::keyword || type == Type::end; }
};

class Lexer {
 public:
  // It has no token until the first call of advance.
  Lexer(const Document& document, const owl::Terms& terms) : scanner_(document), terms_(terms), flaws_(document) {}
  // For a question about the ontology, whose names mean what the vocabulary says.
  Lexer(const Document& document, const owl::Ontology& ontology, const Vocabulary& vocabulary);

  bool reads_question() const { return vocabulary_ != nullptr; }
  Flaws& flaws() { return flaws_; }

  // Its text lasts until the next call of advance.
  const Token& token() const { return token_; }
  void advance();
  void return_to(Scanner::Position start);

  bool accept(std::string_view spelling) { return skip_if(token_.is(spelling)); }
  bool accept_keyword(std::string_view name) { return skip_if(token_.is_keyword(name)); }
  void expect(std::string_view spelling);

  // Also true of an operator that names an entity, since the OWL API writes 'DataProperty: value'.
  bool at_name();
  // Of the current token, if it can be a name and its prefix is declared.
  std::optional<std::string_view> resolve();
  // Of the current token, which must be a name. In a question, that of an entity of these kinds, if any are given.
  std::string iri(std::string_view expected, Vocabulary::Kinds kinds = {});
  std::string take_iri(std::string_view expected, Vocabulary::Kinds kinds = {});
  // Whether the current token is a name whose prefix is declared.
  bool is_resolvable() { return at_name() && resolve(); }
  std::string take_string();
  // After a string. Empty if there is none.
  std::string take_language_tag();

  // Reads "name: <iri>", and gives both parts.
  std::pair<std::string, std::string> declare_prefix();

  // From now on, takes the word after the subject of "A SubClassOf B" for a keyword. Returns whether there is one.
  bool promote_keyword();

  // Passes over all that stands before the next blank or comma.
  void skip_run();
  void forgive(const std::string& cause);
  [[noreturn]] void refuse(const std::string& cause);
  [[noreturn]] void fail(const std::string& cause);
  [[noreturn]] void fail_expected(std::string_view what);

 private:
  bool skip_if(bool condition) {
    if (condition) advance();
    return condition;
  }
  void set(Token::Type type, std::size_t size);
  void read_word();
  void read_quoted_name();
  bool starts_comparison() const;

  Scanner scanner_;
  const owl::Terms& terms_;
  Flaws flaws_;
  Prefixes prefixes_;
  Token token_;
  const Vocabulary* vocabulary_ = nullptr;
  Token promoted_;
};

}  // namespace sequoia::syntax::manchester
