// Class expressions, data ranges and properties. "or" binds least, then "and", then "not" and the restrictions.
#pragma once

#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "syntax/common/builder.hpp"
#include "syntax/manchester/lexer.hpp"
#include "syntax/manchester/values.hpp"

namespace sequoia::syntax::manchester {

// What a property leads to, or an expression describes.
enum class Sort : std::uint8_t { object, data, unknown };

class Expressions {
 public:
  Expressions(Lexer& lexer, Values& values, Builder& builder) : lexer_(lexer), values_(values), builder_(builder) {}

  // A class expression or a data range.
  owl::Term description(Sort sort);
  // The same without "and" and "or" outside parentheses.
  owl::Term primary(Sort sort);
  owl::Term object_property();
  owl::Term data_property();
  std::string property_iri();
  // Of either sort. An undeclared one gets the given sort, and is guessed to be an object property if that is unknown.
  owl::Term property(Sort otherwise);
  owl::Term property(const std::string& iri, Sort otherwise);

  // The sort of a property, if a declaration or an earlier use has settled it.
  Sort known_sort(const std::string& iri) const;
  // The sort of the expression that comes next, if one does. Nothing is consumed.
  Sort sort_ahead();

  // A property that was guessed to be an object property and later used as a data property, or none<owl::Term>.
  owl::Term wrong_guess() const;

 private:
  owl::Term named_object_property();
  owl::Term conjunction(Sort sort);
  owl::Term unguarded_primary(Sort sort);
  owl::Term enumeration(Sort sort);
  owl::Term restricted_datatype();
  owl::Term class_or_restriction();
  owl::Term restriction(owl::Term inverse, const std::string& iri);
  bool at_restriction() const;
  bool is_restriction_next();
  bool at_primary() const;

  owl::Term make(owl::Kind kind, std::span<const owl::Term> operands);
  owl::Term make(owl::Kind kind, std::initializer_list<owl::Term> operands) { return make(kind, std::span(operands)); }

  Lexer& lexer_;
  Values& values_;
  Builder& builder_;
  std::set<owl::Term> guesses_;
  std::uint32_t depth_ = 0;             // Of the parser's recursion.
  std::vector<std::uint16_t> heights_;  // By term. Infix operators nest more than the recursion shows.
};

}  // namespace sequoia::syntax::manchester
