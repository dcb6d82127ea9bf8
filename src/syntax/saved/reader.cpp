#include "syntax/saved/reader.hpp"

#include <algorithm>
#include <array>

#include "syntax/common/builder.hpp"
#include "syntax/common/flaws.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/iri.hpp"
#include "syntax/json/tree.hpp"

namespace sequoia::syntax {
namespace {

using owl::Kind;
using owl::Term;

struct Row {
  std::size_t offset;
  std::string_view subject;
  std::string_view relation;
  std::string_view object;
};

class Rows {
 public:
  Rows(const Document& document, owl::Ontology& ontology) : builder_(document, ontology) {}

  void add(const Row& row) { rows_.push_back(row); }
  void add_label(std::string_view iri, std::string_view text) {
    if (builder_.wants_labels() && !text.empty()) builder_.label(iri, text, "");
  }

  // The rows that say which properties there are may come last.
  void finish() {
    for (const Row& row : rows_) {
      if (row.relation == "type") declare(row);
    }
    for (const Row& row : rows_) {
      if (row.relation != "type") add_axiom(row);
    }
  }

 private:
  Term entity(Kind kind, std::string_view iri) { return builder_.entity(kind, printable_iri(iri)); }

  void declare(const Row& row) {
    const bool of_objects = row.object == "http://www.w3.org/2002/07/owl#ObjectProperty";
    if (!of_objects && row.object != "http://www.w3.org/2002/07/owl#DatatypeProperty") refuse(row);
    builder_.axiom(Kind::Declaration, {entity(of_objects ? Kind::ObjectProperty : Kind::DataProperty, row.subject)});
  }

  void add_axiom(const Row& row) {
    const auto relate = [&](Kind sort, Kind kind) {
      builder_.axiom(kind, {entity(sort, row.subject), entity(sort, row.object)});
    };
    const auto are_both = [&](Kind sort) {
      return builder_.knows(sort, row.subject) && builder_.knows(sort, row.object);
    };
    const bool is_sub = row.relation == "subPropertyOf";
    if (row.relation == "subClassOf") return relate(Kind::Class, Kind::SubClassOf);
    if (row.relation == "equivalentClass") return relate(Kind::Class, Kind::EquivalentClasses);
    if (is_sub || row.relation == "equivalentProperty") {
      if (are_both(Kind::ObjectProperty))
        return relate(Kind::ObjectProperty, is_sub ? Kind::SubObjectPropertyOf : Kind::EquivalentObjectProperties);
      if (are_both(Kind::DataProperty))
        return relate(Kind::DataProperty, is_sub ? Kind::SubDataPropertyOf : Kind::EquivalentDataProperties);
    }
    if (!builder_.knows(Kind::ObjectProperty, row.relation)) refuse(row);
    const Term restriction = builder_.expression(
        Kind::ObjectSomeValuesFrom, {entity(Kind::ObjectProperty, row.relation), entity(Kind::Class, row.object)});
    builder_.axiom(Kind::SubClassOf, {entity(Kind::Class, row.subject), restriction});
  }

  [[noreturn]] static void refuse(const Row& row) {
    throw Flaw{row.offset, "a row with " + in_quotes(row.relation) + " that no whole taxonomy has"};
  }

  Builder builder_;
  std::vector<Row> rows_;
};

// Without the apostrophes that keep a spreadsheet from running them.
std::array<std::string_view, 5> cells_of(std::string_view line) {
  std::array<std::string_view, 5> cells;
  for (std::string_view& cell : cells) {
    cell = line.substr(0, line.find('\t'));
    line.remove_prefix(std::min(line.size(), cell.size() + 1));
    if (cell.starts_with('\'')) cell.remove_prefix(1);
  }
  return cells;
}

void read_tsv_rows(std::string_view text, Rows& rows) {
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find_first_of("\r\n", start), text.size());
    const std::string_view line = text.substr(start, end - start);
    if (line.empty() || line.starts_with("# ") || line.starts_with(saved_tsv_header)) continue;
    const auto [subject, relation, object, subject_label, object_label] = cells_of(line);
    if (object.empty()) throw Flaw{start, "a row with fewer than three cells"};
    rows.add({start, subject, relation, object});
    rows.add_label(subject, subject_label);
    rows.add_label(object, object_label);
  }
}

void read_json_rows(const json::Json& root, const owl::Terms& terms, Rows& rows) {
  using json::Json;
  using json::string_in;
  if (root["nodes"].type != Json::Type::array) throw Flaw{root.offset, "a saved taxonomy without its 'nodes'"};
  const std::string_view nothing = terms.text(owl::nothing);
  if (root["consistent"].text == "false") rows.add({root.offset, terms.text(owl::thing), "subClassOf", nothing});
  for (const Json& node : root["nodes"].items) {
    if (node["classes"].items.empty()) throw Flaw{node.offset, "a node without 'classes'"};
    const std::string& first = string_in(node["classes"].items[0]);
    for (const Json& member : node["classes"].items)
      rows.add({node.offset, string_in(member), "equivalentClass", first});
    for (const Json& parent : node["parents"].items) rows.add({node.offset, first, "subClassOf", string_in(parent)});
  }
  for (const Json& name : root["unsatisfiable"].items) rows.add({name.offset, string_in(name), "subClassOf", nothing});
  for (const Json& row : root["statements"].items)
    rows.add({row.offset, string_in(row["subject"]), string_in(row["relation"]), string_in(row["object"])});
  for (const Json& label : root["labels"].items) rows.add_label(label.key, string_in(label));
}

template <typename Read>
DocumentHeader read_rows(const Document& document, owl::Ontology& ontology, const Read& read) {
  try {
    Rows rows(document, ontology);
    read(rows);
    rows.finish();
  } catch (const Flaw& flaw) {
    Flaws(document).refuse(flaw);
  }
  return {};
}

}  // namespace

DocumentHeader read_saved_tsv(const Document& document, owl::Ontology& ontology) {
  return read_rows(document, ontology, [&](Rows& rows) { read_tsv_rows(document.text, rows); });
}

DocumentHeader read_saved_json(const Document& document, owl::Ontology& ontology) {
  const json::Json root = json::parse_json(document);
  if (const json::Json& mark = root["incomplete"]; mark.is_string())
    ontology.omissions.add(mark.text, document.name + " was saved with this mark");
  return read_rows(document, ontology, [&](Rows& rows) { read_json_rows(root, ontology.terms, rows); });
}

}  // namespace sequoia::syntax
