// Reachability in an acyclic hierarchy, in linear space.
//
// Each vertex hangs from its deepest parent in a spanning forest, where "is above" is a comparison of intervals. A
// search therefore only visits forks, the vertices with a second parent, and it stops where depth or height shows that
// it has climbed past what it looks for. Chains and trees have no forks.
#pragma once

#include <span>
#include <vector>

#include "taxonomy/graph.hpp"

namespace sequoia::taxonomy {

class Ancestry {
 public:
  // The graph leads from each vertex to its parents. It may have edges that others imply.
  explicit Ancestry(const Graph& parents);

  // The parents that no other parent is below.
  std::span<const Position> direct_parents(Position vertex) const { return direct_[places_[vertex].rank]; }
  // Every vertex comes after its parents.
  std::span<const Position> top_down() const { return order_; }

  // A vertex reaches itself.
  bool reaches(Position lower, Position upper);
  // Removes repeats, and each vertex that is above another.
  void keep_lowest(std::vector<Position>& vertices);

 private:
  struct Place {
    Position rank = 0;    // In order_.
    Position depth = 0;   // The longest path up.
    Position height = 0;  // The longest path down.
    Position first = 0;   // The subtree in the forest has the numbers from `first` to `first + extent - 1`.
    Position extent = 1;
    Position tree_parent = nowhere;
    Position fork = nowhere;  // The nearest one on the way up the forest, this vertex included.
  };

  void measure(const Graph& parents);
  void number_forest();
  void reduce(const Graph& parents);
  bool covers(Position upper, Position number) const { return number - places_[upper].first < places_[upper].extent; }
  // Fills landings_ with the forest numbers of the vertices at which paths up from the starts join another branch.
  // Forks no deeper than `depth` or no lower than `height` are not passed.
  void climb(std::span<const Position> starts, Position depth, Position height);

  std::vector<Position> order_;
  std::vector<Place> places_;
  Graph direct_;  // By rank.

  std::vector<std::uint64_t> visited_in_;
  std::uint64_t search_ = 0;
  std::vector<Position> pending_;
  std::vector<Position> landings_;
};

}  // namespace sequoia::taxonomy
