#include "output/escape.hpp"
#include "output/incomplete.hpp"
#include "output/triples.hpp"

namespace sequoia::output {

std::string write_tsv(const StatementView& view) {
  std::string out = incomplete_line(view.incomplete);
  const auto append_row = [&](const Row& row, std::string_view subject_label, std::string_view object_label) {
    const auto append_cells = [&](std::initializer_list<std::string_view> cells) {
      for (const std::string_view cell : cells) out.append(spreadsheet_cell(cell)).push_back('\t');
    };
    append_cells({row.subject, row.relation, row.object});
    if (view.with_labels) append_cells({subject_label, object_label});
    if (view.with_values) append_cells({row.datatype, row.language});
    out.back() = '\n';
  };
  append_row({"subject", "relation", "object", "datatype", "language"}, "subject_label", "object_label");
  for (const inferences::Statement& statement : sorted_statements(view)) {
    if (const std::optional<Row> row = row_of(view.terms, statement))
      append_row(*row, view.labels.text(row->subject), row->datatype.empty() ? view.labels.text(row->object) : "");
  }
  return out;
}

}  // namespace sequoia::output
