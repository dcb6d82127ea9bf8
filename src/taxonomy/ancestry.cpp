#include "taxonomy/ancestry.hpp"

#include <algorithm>
#include <cassert>

namespace sequoia::taxonomy {

Ancestry::Ancestry(const Graph& parents)
    : order_(parents.size(), nowhere), places_(parents.size()), visited_in_(parents.size()) {
  const std::vector<Position> ranks = components(parents);
  for (Position vertex = 0; vertex < parents.size(); ++vertex) {
    assert(order_[ranks[vertex]] == nowhere);
    order_[ranks[vertex]] = vertex;
    places_[vertex].rank = ranks[vertex];
  }
  measure(parents);
  number_forest();
  reduce(parents);
}

void Ancestry::measure(const Graph& parents) {
  for (const Position vertex : order_) {
    Place& place = places_[vertex];
    for (const Position parent : parents[vertex]) {
      if (places_[parent].depth < place.depth) continue;
      place.depth = places_[parent].depth + 1;
      place.tree_parent = parent;
    }
  }
  for (auto vertex = order_.rbegin(); vertex != order_.rend(); ++vertex) {
    const Place& place = places_[*vertex];
    for (const Position parent : parents[*vertex]) {
      places_[parent].height = std::max(places_[parent].height, place.height + 1);
    }
    if (place.tree_parent != nowhere) places_[place.tree_parent].extent += place.extent;
  }
}

void Ancestry::number_forest() {
  std::vector<Position> next_child(places_.size());
  Position next_root = 0;
  for (const Position vertex : order_) {
    Place& place = places_[vertex];
    Position& next = place.tree_parent == nowhere ? next_root : next_child[place.tree_parent];
    place.first = next;
    next += place.extent;
    next_child[vertex] = place.first + 1;
  }
}

// Searches only climb, so those for one vertex meet only rows that are already reduced.
void Ancestry::reduce(const Graph& parents) {
  std::vector<Position> row;
  for (const Position vertex : order_) {
    row.assign(parents[vertex].begin(), parents[vertex].end());
    keep_lowest(row);
    direct_.add_row(row);
    Place& place = places_[vertex];
    if (!row.empty()) place.fork = row.size() > 1 ? vertex : places_[place.tree_parent].fork;
  }
}

void Ancestry::climb(std::span<const Position> starts, Position depth, Position height) {
  ++search_;
  landings_.clear();
  pending_.assign(starts.begin(), starts.end());
  while (!pending_.empty()) {
    const Position fork = places_[pending_.back()].fork;
    pending_.pop_back();
    if (fork == nowhere || visited_in_[fork] == search_) continue;
    visited_in_[fork] = search_;
    const Place& place = places_[fork];
    if (place.depth <= depth || place.height >= height) continue;
    for (const Position parent : direct_[place.rank]) {
      pending_.push_back(parent);
      if (parent != place.tree_parent) landings_.push_back(places_[parent].first);
    }
  }
}

bool Ancestry::reaches(Position lower, Position upper) {
  if (covers(upper, places_[lower].first)) return true;
  climb({&lower, 1}, places_[upper].depth, places_[upper].height);
  return std::any_of(landings_.begin(), landings_.end(), [&](Position number) { return covers(upper, number); });
}

void Ancestry::keep_lowest(std::vector<Position>& vertices) {
  if (vertices.size() < 2) return;
  // In the order of the forest, a vertex that covers any other covers the next.
  std::sort(vertices.begin(), vertices.end(),
            [&](Position left, Position right) { return places_[left].first < places_[right].first; });
  std::size_t kept = 0;
  Position depth = nowhere;
  Position height = 0;
  for (std::size_t at = 0; at < vertices.size(); ++at) {
    const Position vertex = vertices[at];
    if (at + 1 < vertices.size() && covers(vertex, places_[vertices[at + 1]].first)) continue;
    vertices[kept++] = vertex;
    depth = std::min(depth, places_[vertex].depth);
    height = std::max(height, places_[vertex].height);
  }
  vertices.resize(kept);
  if (kept < 2) return;

  climb(vertices, depth, height);
  std::sort(landings_.begin(), landings_.end());
  std::erase_if(vertices, [&](Position vertex) {
    const auto landing = std::lower_bound(landings_.begin(), landings_.end(), places_[vertex].first);
    return landing != landings_.end() && covers(vertex, *landing);
  });
}

}  // namespace sequoia::taxonomy
