// A directed graph in two flat arrays, built one row at a time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace sequoia::taxonomy {

// A vertex, or a class by its place in a list.
using Position = std::uint32_t;
inline constexpr Position nowhere = UINT32_MAX;

class Graph {
 public:
  // The graph in which row r lists, in ascending order, each i with rows[i] == r. `nowhere` is in no row.
  static Graph grouping(std::span<const Position> rows, Position size);

  void add(Position target) { targets_.push_back(target); }
  void end_row() { starts_.push_back(targets_.size()); }
  void add_row(std::span<const Position> targets) {
    targets_.insert(targets_.end(), targets.begin(), targets.end());
    end_row();
  }

  Position size() const { return static_cast<Position>(starts_.size() - 1); }
  std::span<const Position> operator[](Position vertex) const {
    return {targets_.data() + starts_[vertex], targets_.data() + starts_[vertex + 1]};
  }

  // Its rows are in ascending order.
  Graph reversed() const;

 private:
  template <typename ForEachEdge>
  static Graph from_edges(Position size, ForEachEdge for_each_edge);

  std::vector<std::size_t> starts_{0};
  std::vector<Position> targets_;
};

// Numbers the strongly connected components so that no edge leads to a greater number, and gives that of each vertex.
std::vector<Position> components(const Graph& graph);

// Marks all that the marked vertices lead to.
void mark_reachable(const Graph& graph, std::vector<bool>& marked);

}  // namespace sequoia::taxonomy
