// An upper bound on treewidth, by always removing a vertex with the fewest neighbours.
#pragma once

#include <boost/dynamic_bitset.hpp>
#include <span>
#include <vector>

#include "clauses/symbols.hpp"
#include "support/budget.hpp"

namespace sequoia::width {

class Hypergraph {
 public:
  // They are sorted, and must outlive it.
  explicit Hypergraph(std::span<const clauses::Concept> vertices) : vertices_(vertices), neighbours_(vertices.size()) {}

  // What is no vertex is left out.
  void add(std::span<const clauses::Concept> edge);
  // The treewidth plus one. It uses the graph up.
  std::size_t largest_bag(Budget& budget);

 private:
  using Bits = boost::dynamic_bitset<>;

  void join(const Bits& members);

  std::span<const clauses::Concept> vertices_;
  std::vector<Bits> neighbours_;  // Each with itself, or else empty.
};

}  // namespace sequoia::width
