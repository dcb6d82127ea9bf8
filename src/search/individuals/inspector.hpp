// Finds what is wrong with the individuals of the candidate model, and turns it into lemmas of the world.
//
// It looks only at the links and clusters that have changed. Each check says whether it has passed. One that has not
// has changed something, and is made again afterwards.
#pragma once

#include <vector>

#include "clauses/key_table.hpp"
#include "search/individuals/merges.hpp"
#include "search/individuals/rule_checks.hpp"
#include "search/types/element.hpp"

namespace sequoia::search {

class Inspector {
 public:
  Inspector(Theory& theory, NodeGraph& graph, Population& population, const Limits& limits);

  // For both, the population must be fresh.
  bool is_satisfied() const;
  // Works until something has changed. Returns a home if that has to be verified before it can go on.
  std::optional<NodeId> inspect();
  NodeId home_of(Individual root);

 private:
  // link_checks.cpp
  bool passes(LinkId id);
  bool keeps_universals(const Link& link);
  bool keeps_disjoint_roles(LinkId id);
  bool has_loop_for(LinkId id);

  // inspector.cpp
  bool has_only_rules_left() const;
  bool keeps_bounds(Individual root);
  bool fits_home(Individual root, NodeId home);
  bool has_links_of(const Home& home, Individual root);
  void rule_out(const Shortage& shortage, Individual root, std::size_t most_neighbours = SIZE_MAX);

  // key_checks.cpp
  bool keeps_keys(Individual root);
  clauses::KeyTable::Row key_row(const clauses::Key& key, Individual root);

  Theory& theory_;
  NodeGraph& graph_;
  Population& population_;
  Links& links_;
  Merges merges_;
  RuleChecks rules_;
  Element element_;
  std::size_t small_crowd_;
  std::vector<clauses::KeyTable> key_tables_;
  std::vector<bool> has_sleepers_;  // By key: whether they have been entered.
};

}  // namespace sequoia::search
