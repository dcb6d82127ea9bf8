// The formats that are lists of statements, which docs/formats.md specifies. The order of the input does not show.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "inferences/statements.hpp"
#include "output/taxonomy_writers.hpp"

namespace sequoia::output {

struct StatementView {
  const owl::Terms& terms;
  std::span<const inferences::Statement> statements;
  const Labels& labels;              // Empty unless they are wanted.
  std::string_view incomplete = {};  // The reason, if it is.
  bool with_labels = false;
  bool with_values = false;
};

// Axioms in functional syntax, by themselves or as an ontology.
std::string write_lines(const StatementView& view);
std::string write_document(const StatementView& view);

std::string write_turtle(const StatementView& view);
std::string write_tsv(const StatementView& view);
// With the nodes of the classes first, if they are given.
std::string write_statements_json(const StatementView& view, const taxonomy::Taxonomy* classes = nullptr);

}  // namespace sequoia::output
