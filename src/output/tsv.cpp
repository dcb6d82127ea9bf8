#include "output/escape.hpp"
#include "output/incomplete.hpp"
#include "output/statements.hpp"
#include "output/taxonomy_writers.hpp"

namespace sequoia::output {

std::string write_tsv(const TaxonomyView& view) {
  std::string out = incomplete_line(view.incomplete);
  out.append("subject\trelation\tobject").append(view.label_columns ? "\tsubject_label\tobject_label\n" : "\n");
  const auto append_row = [&](std::string_view subject, Relation relation, std::string_view object) {
    out += spreadsheet_cell(subject);
    out += relation == Relation::subclass ? "\tsubClassOf\t" : "\tequivalentClass\t";
    out += spreadsheet_cell(object);
    if (view.label_columns) {
      out.append("\t").append(spreadsheet_cell(view.labels.text(subject)));
      out.append("\t").append(spreadsheet_cell(view.labels.text(object)));
    }
    out += '\n';
  };
  for (taxonomy::Position position = 0; position < described_count(view.taxonomy); ++position) {
    for_each_statement(view.taxonomy, position, append_row);
  }
  return out;
}

}  // namespace sequoia::output
