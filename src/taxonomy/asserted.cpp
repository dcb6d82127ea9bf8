#include "taxonomy/asserted.hpp"

#include <algorithm>

#include "owl/signature.hpp"

namespace sequoia::taxonomy {
namespace {

using owl::Kind;
using owl::Term;

// Edges between terms, in any order.
class Edges {
 public:
  explicit Edges(const owl::Terms& terms) : terms_(terms) {}

  void add(Term source, Term target) {
    sources_.push_back(index(source));
    targets_.push_back(index(target));
  }

  void join_named(std::span<const Term> classes) {
    Term first = none<Term>;
    for (const Term term : classes) {
      if (terms_.kind(term) != Kind::Class) continue;
      if (first == none<Term>) first = term;
      add(first, term);
      add(term, first);
    }
  }

  Graph graph() const {
    const Graph edges = Graph::grouping(sources_, terms_.size());
    Graph result;
    for (Position source = 0; source < edges.size(); ++source) {
      for (const Position edge : edges[source]) result.add(targets_[edge]);
      result.end_row();
    }
    return result;
  }

 private:
  const owl::Terms& terms_;
  std::vector<Position> sources_;
  std::vector<Position> targets_;
};

bool is_plain(const owl::Terms& terms, Term axiom) {
  const Kind kind = terms.kind(axiom);
  const std::span<const Term> operands = terms.operands(axiom);
  return kind == Kind::Declaration ||
         ((kind == Kind::SubClassOf || kind == Kind::EquivalentClasses) &&
          std::all_of(operands.begin(), operands.end(), [&](Term term) { return terms.kind(term) == Kind::Class; }));
}

Graph superclass_graph(const owl::Terms& terms, std::span<const Term> axioms) {
  Edges edges(terms);
  for (const Term axiom : axioms) {
    if (terms.kind(axiom) == Kind::SubClassOf) edges.add(terms.operand(axiom, 0), terms.operand(axiom, 1));
    if (terms.kind(axiom) == Kind::EquivalentClasses) edges.join_named(terms.operands(axiom));
  }
  return edges.graph();
}

}  // namespace

std::optional<Subsumptions> plain_hierarchy(const owl::Terms& terms, std::span<const Term> axioms) {
  if (!std::all_of(axioms.begin(), axioms.end(), [&](Term axiom) { return is_plain(terms, axiom); })) return {};
  const Graph supers = superclass_graph(terms, axioms);
  std::vector<bool> empty(terms.size());
  empty[index(owl::nothing)] = true;
  mark_reachable(supers.reversed(), empty);

  Subsumptions result;
  result.classes = owl::signature(terms, axioms, Kind::Class);
  std::erase_if(result.classes, [](Term term) { return term == owl::thing || term == owl::nothing; });
  result.classes.insert(result.classes.begin(), owl::thing);

  std::vector<Position> positions(terms.size(), nowhere);
  for (Position position = 0; position < result.classes.size(); ++position) {
    positions[index(result.classes[position])] = position;
  }
  for (const Term term : result.classes) {
    result.unsatisfiable.push_back(empty[index(term)]);
    if (!empty[index(term)]) {
      for (const Position super : supers[index(term)]) result.rows.push_back(positions[super]);
    }
    result.row_starts.push_back(result.rows.size());
  }
  return result;
}

std::vector<Position> unasserted_equivalences(const Taxonomy& taxonomy, const owl::Terms& terms,
                                              std::span<const Term> axioms) {
  Edges edges(terms);
  for (const Term axiom : axioms) {
    if (terms.kind(axiom) == Kind::EquivalentClasses) edges.join_named(terms.operands(axiom));
  }
  const std::vector<Position> groups = components(edges.graph());
  const auto group_of = [&](Position position) { return groups[index(taxonomy.term(position))]; };

  std::vector<Position> nodes;
  for (Position node = 0; node < taxonomy.size(); ++node) {
    const std::span<const Position> members = taxonomy.members(node);
    if (std::any_of(members.begin(), members.end(),
                    [&](Position member) { return group_of(member) != group_of(node); })) {
      nodes.push_back(node);
    }
  }
  return nodes;
}

}  // namespace sequoia::taxonomy
