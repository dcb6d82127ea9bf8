// Statements as the rows of a table, or the triples of a graph.
#pragma once

#include <optional>
#include <vector>

#include "output/statement_writers.hpp"

namespace sequoia::output {

// The entities that they mention, owl:Thing first and the rest in the order of their lines.
std::vector<owl::Term> entities_of(const StatementView& view);

// By subject, in that order.
inferences::Statements sorted_statements(const StatementView& view);

// "rdfs:subClassOf", or nothing for a kind that has a property of its own.
std::string_view predicate_of(owl::Kind kind);

struct Row {
  std::string_view subject;
  std::string_view relation;
  std::string_view object;  // For a value, its lexical form.
  std::string_view datatype = {};
  std::string_view language = {};
};

// The declaration of a class has none, since each class has another row.
std::optional<Row> row_of(const owl::Terms& terms, const inferences::Statement& statement);

}  // namespace sequoia::output
