// A class hierarchy in canonical form: the same hierarchy gives the same positions, whatever order it was derived in.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "owl/terms.hpp"
#include "taxonomy/graph.hpp"
#include "taxonomy/subsumptions.hpp"

namespace sequoia::taxonomy {

inline constexpr std::string_view thing_iri = "http://www.w3.org/2002/07/owl#Thing";
inline constexpr std::string_view nothing_iri = "http://www.w3.org/2002/07/owl#Nothing";

// owl:Thing has position 0, and the other classes follow in the order of their lines in the output. Equivalent
// satisfiable classes form a node, which goes by the position of its first member. owl:Nothing has no position.
class Taxonomy {
 public:
  static constexpr Position top = 0;

  // The terms must outlive it.
  Taxonomy(const owl::Terms& terms, const Subsumptions& subsumptions);

  // If not, every class is unsatisfiable.
  bool is_consistent() const { return is_satisfiable(top); }

  Position size() const { return static_cast<Position>(iris_.size()); }
  std::string_view iri(Position position) const { return iris_[position]; }
  std::span<const std::string_view> iris() const { return iris_; }
  owl::Term term(Position position) const { return terms_[position]; }
  // `nowhere` if there is no such class.
  Position find(std::string_view iri) const;
  Position find(owl::Term term) const { return index(term) < positions_.size() ? positions_[index(term)] : nowhere; }

  bool is_satisfiable(Position position) const { return nodes_[position] != nowhere; }
  bool is_node(Position position) const { return nodes_[position] == position; }
  // `nowhere` for an unsatisfiable class.
  Position node_of(Position position) const { return nodes_[position]; }
  // Also `nowhere` for a class that it does not have, such as owl:Nothing.
  Position node_of(owl::Term term) const { return find(term) == nowhere ? nowhere : nodes_[find(term)]; }
  // Without owl:Thing.
  std::vector<Position> unsatisfiable_classes() const;

  // These rows are empty for a position that is no node. Members are in bytewise order of their IRIs, owl:Thing first.
  std::span<const Position> members(Position node) const { return members_[node]; }
  // The direct ones, in ascending order.
  const Graph& parents() const { return parents_; }

 private:
  // Gives the position in the input of each class.
  std::vector<Position> sort_classes(const owl::Terms& terms, std::span<const owl::Term> classes);
  void list_members();

  std::vector<std::string_view> iris_;
  std::vector<owl::Term> terms_;
  std::vector<Position> positions_;  // By term.
  std::vector<Position> nodes_;
  Graph members_;
  Graph parents_;
};

}  // namespace sequoia::taxonomy
