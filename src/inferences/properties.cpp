// A fresh class M can stand for any one element, so r ⊑ s holds exactly if ∃r.M ⊑ ∃s.M does.
//
// No range can stand for any one value. So for data properties, ∃p.Literal ⊑ ∃q.Literal only makes p ⊑ q a candidate,
// which is then asked by itself unless it is told.
#include "inferences/properties.hpp"

#include <algorithm>
#include <cassert>

#include "reasoner/questions.hpp"
#include "support/sorted.hpp"
#include "taxonomy/graph.hpp"

namespace sequoia::inferences {
namespace {

using owl::Kind;
using owl::Term;
using taxonomy::Position;

// For a property of the list that follows the top one.
Position position_of(const taxonomy::Subsumptions& hierarchy, Term property) {
  return static_cast<Position>(std::ranges::lower_bound(hierarchy.classes, property) - hierarchy.classes.begin());
}

// Orders the properties as their restrictions are ordered.
taxonomy::Subsumptions order_by_restrictions(const Source& source, Term top, Kind restriction, Term filler) {
  taxonomy::Subsumptions result{.classes = {top}, .unsatisfiable = {false}, .row_starts = {0, 0}, .rows = {}};
  const std::vector<Term> properties = named_properties(source, source.terms.kind(top));
  if (properties.empty()) return result;
  append(result.classes, properties);

  Extension extension(source);
  std::vector<Term> names;
  for (const Term property : properties) {
    names.push_back(extension.fresh_class());
    extension.add(Kind::EquivalentClasses, {names.back(), source.terms.make(restriction, {property, filler})});
  }
  for (const std::vector<Term>& above :
       extension.ask([&](reasoner::Reasoner& reasoner) { return reasoner.superclasses(names); })) {
    result.unsatisfiable.push_back(contains(above, owl::nothing));
    for (const Term name : above) {
      const auto found = std::ranges::lower_bound(names, name);
      if (found != names.end() && *found == name)
        result.rows.push_back(static_cast<Position>(found - names.begin()) + 1);
    }
    result.row_starts.push_back(result.rows.size());
  }
  return result;
}

taxonomy::Graph told_data_parents(const Source& source, const taxonomy::Subsumptions& hierarchy) {
  std::vector<std::vector<Position>> parents(hierarchy.classes.size());
  const auto add = [&](Term sub, Term super) {
    if (std::min(sub, super) > owl::bottom_data_property)
      parents[position_of(hierarchy, sub)].push_back(position_of(hierarchy, super));
  };
  for (const Term axiom : source.axioms) {
    const std::span<const Term> operands = source.terms.operands(axiom);
    if (source.terms.kind(axiom) == Kind::SubDataPropertyOf) add(operands[0], operands[1]);
    if (source.terms.kind(axiom) != Kind::EquivalentDataProperties) continue;
    for (std::size_t i = 0; i < operands.size(); ++i) add(operands[i], operands[(i + 1) % operands.size()]);
  }
  taxonomy::Graph graph;
  for (const std::vector<Position>& row : parents) graph.add_row(row);
  return graph;
}

taxonomy::Subsumptions classify_data_properties(const Source& source) {
  taxonomy::Subsumptions result =
      order_by_restrictions(source, owl::top_data_property, Kind::DataSomeValuesFrom, owl::rdfs_literal);
  const taxonomy::Graph told = told_data_parents(source, result);
  reasoner::Questions questions(source.terms, source.options.limits);
  std::vector<std::size_t> asked;  // Places in the rows.
  for (Position sub = 0; sub < told.size(); ++sub) {
    std::vector<bool> is_told(told.size());
    is_told[sub] = true;
    taxonomy::mark_reachable(told, is_told);
    for (std::size_t place = result.row_starts[sub]; place < result.row_starts[sub + 1]; ++place) {
      const Position super = result.rows[place];
      if (is_told[super]) continue;
      questions.add_axiom({source.terms.make(Kind::SubDataPropertyOf, {result.classes[sub], result.classes[super]})});
      asked.push_back(place);
    }
  }
  if (asked.empty()) return result;

  Extension extension(source);
  append(extension.axioms, questions.definitions());
  std::vector<Term> counterexamples;
  for (const reasoner::SubclassQuestion& question : questions.subclasses()) counterexamples.push_back(question.sub);
  assert(counterexamples.size() == asked.size());
  const auto above =
      extension.ask([&](reasoner::Reasoner& reasoner) { return reasoner.superclasses(counterexamples); });
  for (std::size_t i = 0; i < asked.size(); ++i) {
    if (!contains(above[i], owl::nothing)) result.rows[asked[i]] = taxonomy::Subsumptions::top;
  }
  return result;
}

}  // namespace

std::array<taxonomy::Subsumptions, 2> classify_properties(const Source& source) {
  const Term anything = owl::fresh_name(source.terms, Kind::Class);
  return {order_by_restrictions(source, owl::top_object_property, Kind::ObjectSomeValuesFrom, anything),
          classify_data_properties(source)};
}

}  // namespace sequoia::inferences
