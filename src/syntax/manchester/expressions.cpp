#include "syntax/manchester/expressions.hpp"

#include <absl/cleanup/cleanup.h>

#include <algorithm>

#include "syntax/common/grammar.hpp"
#include "syntax/common/look_up.hpp"
#include "syntax/common/messages.hpp"

namespace sequoia::syntax::manchester {
namespace {

using owl::Kind;
using owl::Term;

// "r some (...)" takes two levels of recursion for one of nesting.
constexpr std::uint32_t deepest_recursion = 2 * owl::max_nesting_depth + 2;

// The two forms of a construct.
struct Forms {
  Kind object;
  Kind data;

  Kind of(Sort sort) const { return sort == Sort::data ? data : object; }
};

constexpr Forms unions{Kind::ObjectUnionOf, Kind::DataUnionOf};
constexpr Forms intersections{Kind::ObjectIntersectionOf, Kind::DataIntersectionOf};
constexpr Forms complements{Kind::ObjectComplementOf, Kind::DataComplementOf};
constexpr Forms enumerations{Kind::ObjectOneOf, Kind::DataOneOf};

constexpr std::pair<std::string_view, Forms> restrictions[] = {
    {"some", {Kind::ObjectSomeValuesFrom, Kind::DataSomeValuesFrom}},
    {"only", {Kind::ObjectAllValuesFrom, Kind::DataAllValuesFrom}},
    {"value", {Kind::ObjectHasValue, Kind::DataHasValue}},
    {"min", {Kind::ObjectMinCardinality, Kind::DataMinCardinality}},
    {"max", {Kind::ObjectMaxCardinality, Kind::DataMaxCardinality}},
    {"exactly", {Kind::ObjectExactCardinality, Kind::DataExactCardinality}},
    {"Self", {Kind::ObjectHasSelf, Kind::ObjectHasSelf}},
};

}  // namespace

Term Expressions::description(Sort sort) {
  const Term first = conjunction(sort);
  if (!lexer_.token().is("or")) return first;
  std::vector<Term> operands{first};
  while (lexer_.accept("or")) operands.push_back(conjunction(sort));
  return make(unions.of(sort), operands);
}

Term Expressions::conjunction(Sort sort) {
  const Term first = primary(sort);
  if (!lexer_.token().is("and") && !lexer_.token().is("that")) return first;
  std::vector<Term> operands{first};
  while (lexer_.accept("and") || lexer_.accept("that")) operands.push_back(primary(sort));
  return make(intersections.of(sort), operands);
}

Term Expressions::primary(Sort sort) {
  if (++depth_ > deepest_recursion) lexer_.refuse(too_deep_message());
  const absl::Cleanup ascend = [this] { --depth_; };
  return unguarded_primary(sort);
}

Term Expressions::unguarded_primary(Sort sort) {
  if (lexer_.accept("not")) return make(complements.of(sort), {primary(sort)});
  if (lexer_.accept("{")) return enumeration(sort);
  if (!lexer_.accept("(")) return sort == Sort::data ? restricted_datatype() : class_or_restriction();
  const Term inner = description(sort);
  lexer_.expect(")");
  return inner;
}

Term Expressions::enumeration(Sort sort) {
  std::vector<Term> members;
  if (!lexer_.token().is("}")) {
    do {
      members.push_back(sort == Sort::data ? values_.literal() : values_.individual());
    } while (lexer_.accept(","));
  }
  lexer_.expect("}");
  return make(enumerations.of(sort), members);
}

Term Expressions::restricted_datatype() {
  std::vector<Term> operands{values_.datatype()};
  if (!lexer_.accept("[")) return operands[0];
  do {
    operands.push_back(values_.facet());
  } while (lexer_.accept(","));
  lexer_.expect("]");
  return make(Kind::DatatypeRestriction, operands);
}

Term Expressions::class_or_restriction() {
  if (lexer_.token().is("inverse")) return restriction(object_property(), {});
  if (lexer_.reads_question()) {
    if (is_restriction_next()) return restriction(none<Term>, property_iri());
    return builder_.entity(Kind::Class, lexer_.take_iri("a class expression", {Kind::Class}));
  }
  // Protégé writes these two without a prefix, but an ontology may have its own.
  if (const bool is_top = lexer_.token().is("Thing"); is_top || lexer_.token().is("Nothing")) {
    if (!lexer_.is_resolvable() || !builder_.knows(Kind::Class, lexer_.iri("a class"))) {
      lexer_.advance();
      return is_top ? owl::thing : owl::nothing;
    }
  }
  const Scanner::Position start = lexer_.token().start;
  const std::string iri = lexer_.take_iri("a class expression");
  if (at_restriction()) return restriction(none<Term>, iri);
  if (!builder_.knows(Kind::Class, iri) && values_.is_datatype(iri)) {
    lexer_.return_to(start);
    lexer_.fail("expected a class expression, found the datatype " + in_quotes(lexer_.token().text));
  }
  return builder_.entity(Kind::Class, iri);
}

// The property is the inverse if there is one. Otherwise it has the IRI, and its sort may depend on what follows.
Term Expressions::restriction(Term inverse, const std::string& iri) {
  const std::optional<Forms> forms = at_restriction() ? look_up(restrictions, lexer_.token().text) : std::nullopt;
  if (!forms) lexer_.fail_expected("'some', 'only', 'value', 'min', 'max', 'exactly' or 'Self'");
  lexer_.advance();
  // "r some Self" is an older spelling of "r Self".
  if (forms->object == Kind::ObjectHasSelf || (forms->object == Kind::ObjectSomeValuesFrom && lexer_.accept("Self"))) {
    if (lexer_.reads_question() && inverse == none<Term> && known_sort(iri) == Sort::data)
      lexer_.fail("'Self' takes an object property");
    return make(Kind::ObjectHasSelf, {inverse != none<Term> ? inverse : builder_.entity(Kind::ObjectProperty, iri)});
  }

  std::vector<Term> operands;
  const bool counts = is_cardinality(forms->object);
  if (counts) {
    operands.push_back(lexer_.token().type == Token::Type::word ? builder_.number(lexer_.token().text) : none<Term>);
    if (operands[0] == none<Term>) lexer_.fail_expected(describe(Operand::number));
    lexer_.advance();
  }
  const Term role =
      inverse != none<Term> ? inverse : property(iri, known_sort(iri) == Sort::unknown ? sort_ahead() : Sort::unknown);
  const Sort sort = builder_.terms().kind(role) == Kind::DataProperty ? Sort::data : Sort::object;
  operands.push_back(role);
  if (forms->object == Kind::ObjectHasValue) {
    operands.push_back(sort == Sort::data ? values_.literal() : values_.individual());
  } else if (!counts || at_primary()) {
    operands.push_back(primary(sort));
  }
  return make(forms->of(sort), operands);
}

bool Expressions::at_restriction() const {
  return lexer_.token().type == Token::Type::word && look_up(restrictions, lexer_.token().text);
}

bool Expressions::is_restriction_next() {
  const Scanner::Position start = lexer_.token().start;
  lexer_.advance();
  const bool result = at_restriction();
  lexer_.return_to(start);
  return result;
}

bool Expressions::at_primary() const {
  const Token& token = lexer_.token();
  return token.is_name() || token.is("(") || token.is("{") || token.is("not") || token.is("inverse");
}

Term Expressions::object_property() {
  if (!lexer_.accept("inverse")) return named_object_property();
  const bool has_parentheses = lexer_.accept("(");
  const Term named = named_object_property();
  if (has_parentheses) lexer_.expect(")");
  return builder_.terms().inverse(named);
}

Term Expressions::named_object_property() {
  return builder_.entity(Kind::ObjectProperty, lexer_.take_iri("an object property", {Kind::ObjectProperty}));
}

Term Expressions::data_property() {
  return builder_.entity(Kind::DataProperty, lexer_.take_iri("a data property", {Kind::DataProperty}));
}

std::string Expressions::property_iri() {
  return lexer_.take_iri("a property", {Kind::ObjectProperty, Kind::DataProperty});
}

Term Expressions::property(Sort otherwise) {
  return lexer_.token().is("inverse") ? object_property() : property(property_iri(), otherwise);
}

Term Expressions::property(const std::string& iri, Sort otherwise) {
  const Sort known = known_sort(iri);
  const Sort sort = known == Sort::unknown ? otherwise : known;
  if (sort == Sort::data || (sort == Sort::unknown && builder_.knows(Kind::DataProperty, iri))) {
    return builder_.entity(Kind::DataProperty, iri);
  }
  const Term result = builder_.entity(Kind::ObjectProperty, iri);
  if (sort == Sort::unknown) guesses_.insert(result);
  return result;
}

Sort Expressions::known_sort(const std::string& iri) const {
  const Term as_object = builder_.terms().find(Kind::ObjectProperty, iri);
  const bool is_object = as_object != none<Term> && !guesses_.contains(as_object);
  if (is_object == builder_.knows(Kind::DataProperty, iri)) return Sort::unknown;
  return is_object ? Sort::object : Sort::data;
}

Sort Expressions::sort_ahead() {
  const Scanner::Position start = lexer_.token().start;
  for (std::uint32_t count = 0; count < deepest_recursion; ++count) {
    if (!lexer_.accept("not") && !lexer_.accept("(") && !lexer_.accept("{")) break;
  }
  const bool is_object = at_primary() || lexer_.token().is_anonymous();
  const Sort sort = values_.at_literal() || values_.at_datatype() ? Sort::data
                    : is_object                                   ? Sort::object
                                                                  : Sort::unknown;
  lexer_.return_to(start);
  return sort;
}

Term Expressions::wrong_guess() const {
  for (const Term guess : guesses_) {
    if (builder_.knows(Kind::DataProperty, builder_.terms().text(guess))) return guess;
  }
  return none<Term>;
}

Term Expressions::make(Kind kind, std::span<const Term> operands) {
  const Term term = builder_.expression(kind, operands);
  heights_.resize(builder_.terms().size());
  std::uint16_t tallest = 0;
  for (const Term operand : operands) tallest = std::max(tallest, heights_[index(operand)]);
  if (tallest >= owl::max_nesting_depth) lexer_.refuse(too_deep_message());
  if (!operands.empty()) heights_[index(term)] = tallest + 1;
  return term;
}

}  // namespace sequoia::syntax::manchester
