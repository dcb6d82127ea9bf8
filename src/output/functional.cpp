// The default format. Positions already follow the order of the lines, so nothing is sorted here. Only owl:Thing is out
// of place: it has the first position, but its name sorts after every "<IRI>".
#include "output/functional.hpp"

#include <algorithm>

#include "output/escape.hpp"
#include "output/incomplete.hpp"
#include "output/taxonomy_writers.hpp"
#include "owl/render.hpp"

namespace sequoia::output {
namespace {

using taxonomy::Position;
using taxonomy::Taxonomy;

// Growing a buffer of many megabytes would copy it and touch twice the memory.
std::size_t size_bound(const Taxonomy& taxonomy) {
  constexpr std::size_t per_line = 32;
  std::size_t bytes = 0;
  for (Position position = 0; position < taxonomy.size(); ++position) {
    const std::size_t own = taxonomy.iri(position).size() + per_line;
    bytes += 2 * own;
    for (const Position parent : taxonomy.parents()[position]) bytes += own + taxonomy.iri(parent).size();
  }
  return bytes;
}

void append_class(std::string& out, const Taxonomy& taxonomy, Position position) {
  if (position == Taxonomy::top) {
    out += "owl:Thing";
  } else {
    out += '<';
    out += taxonomy.iri(position);
    out += '>';
  }
}

void append_equivalence(std::string& out, const Taxonomy& taxonomy, Position node) {
  if (taxonomy.members(node).size() < 2) return;
  out += "EquivalentClasses(";
  for (const Position member : taxonomy.members(node)) {
    append_class(out, taxonomy, member);
    out += ' ';
  }
  out.back() = ')';
  out += '\n';
}

// The top node is a direct parent only of nodes that have no other.
void append_parents(std::string& out, const Taxonomy& taxonomy, Position position) {
  if (!taxonomy.is_satisfiable(position))
    out.append("SubClassOf(<").append(taxonomy.iri(position)).append("> owl:Nothing)\n");
  for (const Position parent : taxonomy.parents()[position]) {
    out.append("SubClassOf(<").append(taxonomy.iri(position)).append("> ");
    append_class(out, taxonomy, parent);
    out += ")\n";
  }
}

void append_axioms(std::string& out, const Taxonomy& taxonomy, const Labels& labels) {
  constexpr Position first = Taxonomy::top + 1;
  out.reserve(out.size() + size_bound(taxonomy));
  for (Position position = first; position < taxonomy.size(); ++position) {
    if (const owl::Label* label = labels.find(taxonomy.iri(position))) out += label_line(*label);
  }
  for (Position position = first; position < taxonomy.size(); ++position) {
    out.append("Declaration(Class(<").append(taxonomy.iri(position)).append(">))\n");
  }
  for (Position position = first; position < taxonomy.size(); ++position) append_equivalence(out, taxonomy, position);
  append_equivalence(out, taxonomy, Taxonomy::top);
  for (Position position = first; position < taxonomy.size(); ++position) append_parents(out, taxonomy, position);
}

}  // namespace

std::string spell(const owl::Terms& terms, owl::Term term) {
  return is_top_or_bottom(term) ? "owl:" + std::string(local_name(terms.text(term))) : owl::render(terms, term);
}

std::string language_suffix(const owl::Label& label) {
  const auto is_letter = [](char letter) { return (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z'; };
  const auto is_allowed = [&](char letter) {
    return is_letter(letter) || (letter >= '0' && letter <= '9') || letter == '-';
  };
  const std::string& tag = label.language;
  const bool valid =
      !tag.empty() && is_letter(tag[0]) && !tag.ends_with('-') && std::all_of(tag.begin(), tag.end(), is_allowed);
  return valid ? '@' + tag : "";
}

std::string label_line(const owl::Label& label) {
  return "AnnotationAssertion(<http://www.w3.org/2000/01/rdf-schema#label> <" + label.iri + "> " +
         output::quoted(label.text) + language_suffix(label) + ")\n";
}

std::string write_functional(const TaxonomyView& view) {
  std::string out = incomplete_line(view.incomplete);
  out += functional_header;
  if (view.taxonomy.is_consistent()) {
    append_axioms(out, view.taxonomy, view.labels);
  } else {
    out += "SubClassOf(owl:Thing owl:Nothing)\n";
  }
  out += ")\n";
  return out;
}

}  // namespace sequoia::output
