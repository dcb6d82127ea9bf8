#include "taxonomy/graph.hpp"

#include <algorithm>
#include <numeric>

namespace sequoia::taxonomy {
namespace {

// Tarjan's algorithm, with the path on the heap because a hierarchy may be millions deep.
class ComponentSearch {
 public:
  explicit ComponentSearch(const Graph& graph)
      : graph_(graph), component_(graph.size(), nowhere), entered_(graph.size(), nowhere) {}

  std::vector<Position> run() {
    for (Position root = 0; root < graph_.size(); ++root) {
      if (entered_[root] != nowhere) continue;
      enter(root);
      while (!path_.empty()) step();
    }
    return std::move(component_);
  }

 private:
  struct Frame {
    Position vertex;
    Position lowest;
    std::size_t next_edge;
  };

  void enter(Position vertex) {
    entered_[vertex] = clock_++;
    path_.push_back({vertex, entered_[vertex], 0});
    open_.push_back(vertex);
  }

  void step() {
    Frame& frame = path_.back();
    const std::span<const Position> edges = graph_[frame.vertex];
    if (frame.next_edge == edges.size()) return leave();
    const Position target = edges[frame.next_edge++];
    if (entered_[target] == nowhere) return enter(target);
    if (component_[target] == nowhere) frame.lowest = std::min(frame.lowest, entered_[target]);
  }

  void leave() {
    const Frame frame = path_.back();
    path_.pop_back();
    if (frame.lowest < entered_[frame.vertex]) {
      path_.back().lowest = std::min(path_.back().lowest, frame.lowest);
      return;
    }
    while (component_[frame.vertex] == nowhere) {
      component_[open_.back()] = count_;
      open_.pop_back();
    }
    ++count_;
  }

  const Graph& graph_;
  std::vector<Position> component_;
  std::vector<Position> entered_;
  std::vector<Position> open_;
  std::vector<Frame> path_;
  Position clock_ = 0;
  Position count_ = 0;
};

}  // namespace

template <typename ForEachEdge>
Graph Graph::from_edges(Position size, ForEachEdge for_each_edge) {
  Graph graph;
  graph.starts_.assign(std::size_t{size} + 1, 0);
  for_each_edge([&](Position source, Position) { ++graph.starts_[source + 1]; });
  std::partial_sum(graph.starts_.begin(), graph.starts_.end(), graph.starts_.begin());
  graph.targets_.resize(graph.starts_.back());
  std::vector<std::size_t> next = graph.starts_;
  for_each_edge([&](Position source, Position target) { graph.targets_[next[source]++] = target; });
  return graph;
}

Graph Graph::grouping(std::span<const Position> rows, Position size) {
  return from_edges(size, [&](auto edge) {
    for (Position item = 0; item < rows.size(); ++item) {
      if (rows[item] != nowhere) edge(rows[item], item);
    }
  });
}

Graph Graph::reversed() const {
  return from_edges(size(), [&](auto edge) {
    for (Position source = 0; source < size(); ++source) {
      for (const Position target : (*this)[source]) edge(target, source);
    }
  });
}

std::vector<Position> components(const Graph& graph) { return ComponentSearch(graph).run(); }

void mark_reachable(const Graph& graph, std::vector<bool>& marked) {
  std::vector<Position> pending;
  for (Position vertex = 0; vertex < graph.size(); ++vertex) {
    if (marked[vertex]) pending.push_back(vertex);
  }
  while (!pending.empty()) {
    const Position vertex = pending.back();
    pending.pop_back();
    for (const Position target : graph[vertex]) {
      if (!marked[target]) pending.push_back(target);
      marked[target] = true;
    }
  }
}

}  // namespace sequoia::taxonomy
