#include "syntax/manchester/lexer.hpp"

#include <algorithm>

#include "syntax/common/look_up.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/iri.hpp"

namespace sequoia::syntax::manchester {
namespace {

using Type = Token::Type;

constexpr Delimiters word_delimiters("()[]{},<>=\"^@?");

// clang-format off
constexpr std::string_view keywords[] = {
    "Annotations", "Class", "SubClassOf", "EquivalentTo", "DisjointWith", "DisjointUnionOf", "HasKey", "SuperClassOf",
    "Individuals", "ObjectProperty", "DataProperty", "AnnotationProperty", "Domain", "Range", "Characteristics",
    "SubPropertyOf", "SuperPropertyOf", "InverseOf", "SubPropertyChain", "Individual", "Types", "Facts", "SameAs",
    "DifferentFrom", "Datatype", "EquivalentClasses", "DisjointClasses", "EquivalentProperties", "DisjointProperties",
    "SameIndividual", "DifferentIndividuals", "Rule", "Prefix", "Ontology", "Import"};

constexpr std::string_view operators[] = {
    "and", "or", "not", "that", "some", "only", "value", "min", "max", "exactly", "inverse"};
// clang-format on

// As an axiom on one line has them.
constexpr std::pair<std::string_view, std::string_view> keyword_synonyms[] = {{"Type", "Types"},
                                                                              {"InstanceOf", "Types"}};

// Protégé ignores the case of keywords, so files written by hand have "subClassOf:".
bool is_same_word(std::string_view keyword, std::string_view word) {
  constexpr char lower_case_bit = 0x20;
  return std::ranges::equal(keyword, word,
                            [](char one, char other) { return (one | lower_case_bit) == (other | lower_case_bit); });
}

// Empty if it is none.
std::string_view keyword_spelled(std::string_view word) {
  const auto* const keyword = std::ranges::find_if(keywords, [word](auto known) { return is_same_word(known, word); });
  return keyword == std::end(keywords) ? std::string_view() : *keyword;
}

}  // namespace

Lexer::Lexer(const Document& document, const owl::Ontology& ontology, const Vocabulary& vocabulary)
    : Lexer(document, ontology.terms) {
  vocabulary_ = &vocabulary;
  for (const auto& [name, expansion] : ontology.prefixes) prefixes_.declare(name, expansion);
}

bool Token::is_name() const {
  if (type != Type::word) return type == Type::full_iri;
  return !is_anonymous() && std::ranges::find(operators, text) == std::end(operators);
}

void Lexer::advance() {
  scanner_.release_passed();
  const char first = scanner_.peek();
  token_.start = scanner_.position();
  const std::string_view rest = scanner_.rest();
  if (rest.empty()) {
    set(Type::end, 0);
  } else if (first == '"') {
    token_ = {Type::string, token_.start, scanner_.raw_string()};
  } else if (first == '<' && !starts_comparison()) {
    token_ = {Type::full_iri, token_.start, scanner_.full_iri()};
  } else if (rest.starts_with("<=") || rest.starts_with(">=") || rest.starts_with("^^") || rest.starts_with("->")) {
    set(Type::symbol, 2);
  } else if (first == '\'') {
    read_quoted_name();
  } else if (word_delimiters.end_word_before(rest)) {
    set(Type::symbol, 1);
  } else {
    read_word();
  }
}

void Lexer::set(Type type, std::size_t size) {
  token_ = {type, token_.start, {token_.start, size}};
  scanner_.return_to(token_.start + size);
}

// In a question, a quote inside a word needs no escape: 'Peyer's patch'.
void Lexer::read_quoted_name() {
  scanner_.raw_string();
  while (reads_question() && !scanner_.rest().empty() && !word_delimiters.end_word_before(scanner_.rest())) {
    scanner_.return_to(scanner_.position() - 1);
    scanner_.raw_string();
  }
  set(Type::word, scanner_.position() - token_.start);
}

// "Class:A" is a keyword and a name, unless Class is a prefix.
void Lexer::read_word() {
  token_ = {Type::word, token_.start, scanner_.word(word_delimiters)};
  if (token_.start == promoted_.start) {
    token_ = promoted_;
    return;
  }
  const std::size_t colon = token_.text.find(':');
  if (colon == std::string_view::npos || token_.text.data() != token_.start) return;
  const std::string_view head = token_.text.substr(0, colon);
  if (colon + 1 < token_.text.size() && prefixes_.find(head) != nullptr) return;
  const std::string_view keyword = keyword_spelled(head);
  if (keyword.empty()) return;
  set(Type::keyword, colon + 1);
  token_.text = keyword;
}

// A class may be called Type or Range, so a word counts only where an operand has just ended.
bool Lexer::promote_keyword() {
  const Scanner::Position start = token_.start;
  for (bool follows_operand = false; !token_.is_boundary(); advance()) {
    if (follows_operand && token_.type == Type::word) {
      const std::string_view word = token_.text.substr(0, token_.text.size() - (token_.text.ends_with(':') ? 1 : 0));
      promoted_ = {Type::keyword, token_.start, look_up(keyword_synonyms, word).value_or(keyword_spelled(word))};
      if (!promoted_.text.empty()) break;
      promoted_ = {};
    }
    follows_operand =
        token_.is_name() || token_.type == Type::string || token_.is(")") || token_.is("}") || token_.is("]");
  }
  const bool has_keyword = token_.type != Type::end;
  return_to(start);
  return has_keyword;
}

// Tells the facet in "xsd:integer[<5]" from an IRI.
bool Lexer::starts_comparison() const {
  const std::string_view after = scanner_.rest().substr(1);
  if (after.empty() || after[0] == '=' || after[0] == '"' || static_cast<unsigned char>(after[0]) <= ' ') return true;
  const std::size_t number_end = after.find_first_not_of("0123456789+-.eEfF");
  return number_end > 0 &&
         (number_end == std::string_view::npos || (after[number_end] != '>' && word_delimiters.has(after[number_end])));
}

void Lexer::return_to(Scanner::Position start) {
  scanner_.return_to(start);
  advance();
}

void Lexer::expect(std::string_view spelling) {
  if (!accept(spelling)) fail_expected(in_quotes(spelling));
}

bool Lexer::at_name() {
  if (token_.is_name()) return true;
  const std::optional<std::string_view> iri = resolve();
  const auto is_known = [&](owl::Kind kind) { return terms_.find(kind, *iri) != none<owl::Term>; };
  using enum owl::Kind;
  constexpr owl::Kind kinds[] = {Class, ObjectProperty, DataProperty, AnnotationProperty, Datatype, NamedIndividual};
  return iri && std::ranges::any_of(kinds, is_known);
}

std::optional<std::string_view> Lexer::resolve() {
  if (token_.type == Type::full_iri) return token_.text;
  if (token_.type != Type::word || token_.is_anonymous()) return std::nullopt;
  if (reads_question()) {
    const std::vector<owl::Term> datatypes = vocabulary_->candidates(token_.text, {owl::Kind::Datatype});
    if (datatypes.size() == 1) return terms_.text(datatypes.front());
  }
  // A name in single quotes is a local name, quotes and all.
  return token_.text.starts_with('\'') ? prefixes_.expand(":" + printable_iri(token_.text))
                                       : prefixes_.expand(token_.text);
}

std::string Lexer::iri(std::string_view expected, Vocabulary::Kinds kinds) {
  if (!at_name()) fail_expected(expected);
  const std::string_view name = token_.text;
  if (reads_question() && kinds.size() > 0) {
    const std::string spelled = name.starts_with('\'')
                                    ? '\'' + std::string(scanner_.unescape(name.substr(1, name.size() - 2))) + '\''
                                    : std::string(name);
    return std::string(terms_.text(vocabulary_->entity(spelled, kinds)));
  }
  const std::optional<std::string_view> expanded = resolve();
  if (!expanded)
    fail(name.ends_with(':') ? in_quotes(name) + " is neither a keyword nor a declared prefix"
                             : unknown_prefix_message(name));
  return std::string(*expanded);
}

std::string Lexer::take_iri(std::string_view expected, Vocabulary::Kinds kinds) {
  std::string result = iri(expected, kinds);
  if (!token_.is_name()) forgive("the keyword " + in_quotes(token_.text) + " is used as a name");
  advance();
  return result;
}

std::string Lexer::take_string() {
  std::string text(scanner_.unescape(token_.text));
  advance();
  return text;
}

std::string Lexer::take_language_tag() {
  if (!token_.is("@")) return {};
  scanner_.return_to(token_.start);
  std::string tag(scanner_.language_tag());
  advance();
  return tag;
}

std::pair<std::string, std::string> Lexer::declare_prefix() {
  // A prefix such as "class" has been taken for a keyword.
  if (token_.type == Type::keyword) set(Type::word, token_.text.size() + 1);
  if (token_.type != Type::word || !token_.text.ends_with(':')) fail_expected("a prefix with its colon");
  std::string name(token_.text.substr(0, token_.text.size() - 1));
  advance();
  if (token_.is("=")) {
    forgive("a prefix takes no '=' in Manchester syntax");
    advance();
  }
  if (token_.type != Type::full_iri) fail_expected("an IRI between '<' and '>'");
  std::string expansion(token_.text);
  prefixes_.declare(name, expansion);
  advance();
  return {std::move(name), std::move(expansion)};
}

void Lexer::skip_run() {
  scanner_.return_to(token_.start);
  const std::string_view rest = scanner_.rest();
  return_to(token_.start + std::min(rest.find_first_of(" \t\r\n,\"", 1), rest.size()));
}

void Lexer::forgive(const std::string& cause) {
  flaws_.forgive({scanner_.offset() - (scanner_.position() - token_.start), cause});
}

void Lexer::refuse(const std::string& cause) {
  scanner_.return_to(token_.start);
  scanner_.refuse(cause);
}

void Lexer::fail(const std::string& cause) {
  scanner_.return_to(token_.start);
  scanner_.fail(cause);
}

void Lexer::fail_expected(std::string_view what) {
  if (reads_question() && token_.type == Type::end) fail("expected " + std::string(what) + ", but nothing follows");
  scanner_.return_to(token_.start);
  scanner_.fail_expected(what);
}

}  // namespace sequoia::syntax::manchester
