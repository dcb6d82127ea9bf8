#include "syntax/manchester/values.hpp"

#include <algorithm>

#include "syntax/common/look_up.hpp"
#include "syntax/common/messages.hpp"

namespace sequoia::syntax::manchester {
namespace {

using owl::Kind;
using owl::Term;
using Type = Token::Type;

constexpr std::string_view xsd = "http://www.w3.org/2001/XMLSchema#";

// The datatypes of OWL 2 outside XML Schema.
constexpr std::string_view other_datatypes[] = {
    "http://www.w3.org/2000/01/rdf-schema#Literal",
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#PlainLiteral",
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral",
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#langString",
    "http://www.w3.org/2002/07/owl#real",
    "http://www.w3.org/2002/07/owl#rational",
};

// These need no prefix. The standard has the first four, and Protégé takes the others too.
// clang-format off
constexpr std::string_view short_datatypes[] = {
    "integer", "decimal", "float", "string", "double", "boolean", "int", "long", "short", "byte", "nonNegativeInteger",
    "positiveInteger", "nonPositiveInteger", "negativeInteger", "dateTime", "dateTimeStamp", "anyURI"};
// clang-format on

constexpr std::pair<std::string_view, std::string_view> xsd_facets[] = {
    {"<", "maxExclusive"},      {"<=", "maxInclusive"},
    {">", "minExclusive"},      {">=", "minInclusive"},
    {"length", "length"},       {"minLength", "minLength"},
    {"maxLength", "maxLength"}, {"totalDigits", "totalDigits"},
    {"pattern", "pattern"},     {"fractionDigits", "fractionDigits"},
};

std::string in_xsd(std::string_view name) { return std::string(xsd).append(name); }

bool skip(std::string_view& text, std::string_view letters) {
  const bool found = !text.empty() && letters.find(text[0]) != std::string_view::npos;
  if (found) text.remove_prefix(1);
  return found;
}

bool skip_digits(std::string_view& text) {
  const std::size_t count = std::min(text.find_first_not_of("0123456789"), text.size());
  text.remove_prefix(count);
  return count > 0;
}

// The XML Schema type of a literal without quotes, or nothing if the word is none.
std::string_view type_of_bare_literal(std::string_view word) {
  if (word == "true" || word == "false") return "boolean";
  skip(word, "+-");
  if (word == "INFf" || word == "NaNf") return "float";
  std::string_view type = "integer";
  bool has_digits = skip_digits(word);
  if (skip(word, ".")) {
    type = "decimal";
    has_digits = skip_digits(word) || has_digits;
  }
  if (skip(word, "eE")) {
    type = "double";
    skip(word, "+-");
    has_digits = skip_digits(word) && has_digits;
  }
  if (skip(word, "fF")) type = "float";
  return has_digits && word.empty() ? type : std::string_view();
}

}  // namespace

bool Values::at_literal() const {
  const Token& token = lexer_.token();
  return token.type == Type::string || (token.type == Type::word && !type_of_bare_literal(token.text).empty());
}

Term Values::literal() {
  if (!at_literal()) lexer_.fail_expected("a literal");
  owl::Terms& terms = builder_.terms();
  if (lexer_.token().type == Type::string) {
    const std::string text = lexer_.take_string();
    return lexer_.accept("^^") ? builder_.literal(text, datatype())
                               : terms.tagged_literal(text, lexer_.take_language_tag());
  }
  std::string_view text = lexer_.token().text;
  const std::string_view type = type_of_bare_literal(text);
  if (type == "float") text.remove_suffix(1);
  const Term result = terms.literal(text, builder_.entity(Kind::Datatype, in_xsd(type)));
  lexer_.advance();
  return result;
}

Term Values::individual() {
  if (!lexer_.token().is_anonymous())
    return builder_.entity(Kind::NamedIndividual, lexer_.take_iri("an individual", {Kind::NamedIndividual}));
  if (lexer_.reads_question()) lexer_.fail_expected("a named individual");
  const Term result = builder_.anonymous_individual(lexer_.token().text.substr(2));
  lexer_.advance();
  return result;
}

bool Values::is_datatype(std::string_view iri) const {
  return iri.starts_with(xsd) || std::ranges::find(other_datatypes, iri) != std::end(other_datatypes) ||
         builder_.knows(Kind::Datatype, iri);
}

// A class or a datatype of the ontology's own may have such a name too, and it then comes first.
std::optional<std::string> Values::short_datatype() {
  const Token& token = lexer_.token();
  if (token.type != Type::word || std::ranges::find(short_datatypes, token.text) == std::end(short_datatypes)) {
    return std::nullopt;
  }
  if (lexer_.is_resolvable()) {
    const std::string own = lexer_.iri("a datatype");
    if (builder_.knows(Kind::Class, own) || builder_.knows(Kind::Datatype, own)) return std::nullopt;
  }
  return in_xsd(token.text);
}

bool Values::at_datatype() {
  return short_datatype() || (lexer_.is_resolvable() && is_datatype(lexer_.iri("a datatype")));
}

std::string Values::datatype_iri() {
  std::optional<std::string> iri = short_datatype();
  if (!iri && lexer_.reads_question() && !at_datatype()) lexer_.fail_expected("a datatype");
  if (!iri) return lexer_.take_iri("a datatype");
  lexer_.advance();
  return std::move(*iri);
}

Term Values::datatype() { return builder_.entity(Kind::Datatype, datatype_iri()); }

Term Values::facet() {
  const Token& token = lexer_.token();
  std::string iri;
  if (const auto name = look_up(xsd_facets, token.text); name && token.is(token.text)) {
    iri = in_xsd(*name);
  } else if (token.is("langRange") || token.is("langPattern")) {
    iri = "http://www.w3.org/1999/02/22-rdf-syntax-ns#langRange";
  } else if (token.type == Type::full_iri || token.text.find(':') != std::string_view::npos) {
    iri = lexer_.iri("a facet");
  } else {
    lexer_.fail_expected("a facet such as '>=' or 'length'");
  }
  lexer_.advance();
  return builder_.facet(iri, literal());
}

void Values::annotations(std::string_view subject, std::uint32_t depth) {
  if (!lexer_.accept_keyword("Annotations")) return;
  if (depth >= owl::max_nesting_depth) lexer_.refuse(too_deep_message());
  do {
    annotations({}, depth + 1);
    const bool is_label = annotation_iri("an annotation property") == rdfs_label_iri;
    annotation_value(is_label && builder_.wants_labels() ? subject : std::string_view());
  } while (lexer_.accept(","));
}

// Empty if the word is no name, which costs only the annotation. One that ends in a colon may be a misspelt keyword.
std::string Values::annotation_iri(std::string_view expected) {
  const Token& token = lexer_.token();
  if (token.type != Type::word || token.text.ends_with(':') || lexer_.is_resolvable()) return lexer_.take_iri(expected);
  lexer_.forgive(in_quotes(token.text) + " is no name with a declared prefix, so its annotation is ignored");
  lexer_.skip_run();
  return {};
}

void Values::annotation_value(std::string_view labelled) {
  if (lexer_.token().type != Type::string) {
    if (at_literal() || lexer_.token().is_anonymous()) return lexer_.advance();
    annotation_iri("the value of an annotation");
    return;
  }
  const std::string text = lexer_.take_string();
  const std::string language = lexer_.take_language_tag();
  if (language.empty() && lexer_.accept("^^")) {
    if (short_datatype()) {
      lexer_.advance();
    } else {
      annotation_iri("a datatype");
    }
  }
  if (!labelled.empty()) builder_.label(labelled, text, language);
}

}  // namespace sequoia::syntax::manchester
