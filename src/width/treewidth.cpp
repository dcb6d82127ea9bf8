#include "width/treewidth.hpp"

#include <algorithm>
#include <utility>

namespace sequoia::width {

void Hypergraph::add(std::span<const clauses::Concept> edge) {
  Bits members(vertices_.size());
  for (const clauses::Concept name : edge) {
    const auto found = std::ranges::lower_bound(vertices_, name);
    if (found != vertices_.end() && *found == name) members.set(static_cast<std::size_t>(found - vertices_.begin()));
  }
  join(members);
}

void Hypergraph::join(const Bits& members) {
  for (std::size_t vertex = members.find_first(); vertex != Bits::npos; vertex = members.find_next(vertex)) {
    neighbours_[vertex].resize(vertices_.size());
    neighbours_[vertex] |= members;
  }
}

std::size_t Hypergraph::largest_bag(Budget& budget) {
  constexpr std::size_t removed = SIZE_MAX;
  std::vector<std::size_t> sizes;
  for (const Bits& bag : neighbours_) sizes.push_back(bag.count());
  std::size_t largest = std::min<std::size_t>(1, vertices_.size());
  for (std::size_t left = sizes.size(); left > largest; --left) {
    const auto vertex = static_cast<std::size_t>(std::ranges::min_element(sizes) - sizes.begin());
    budget.spend((sizes.size() + sizes[vertex] * neighbours_[vertex].num_blocks()) / 8);
    largest = std::max(largest, std::exchange(sizes[vertex], removed));
    const Bits bag = std::exchange(neighbours_[vertex], {});
    join(bag);
    for (std::size_t other = bag.find_first(); other != Bits::npos; other = bag.find_next(other)) {
      if (other != vertex) sizes[other] = neighbours_[other].reset(vertex).count();
    }
  }
  return largest;
}

}  // namespace sequoia::width
