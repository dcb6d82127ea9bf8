#include "search/individuals/clusters.hpp"

#include <cassert>

namespace sequoia::search {

void Clusters::add(std::size_t weight) {
  const Individual id = id_at<Individual>(members_.size());
  members_.push_back({.root = id, .weight = weight, .total_weight = weight, .cluster = {id}});
}

void Clusters::set_tie(Literal tie, Individual first, Individual second, bool holds, std::vector<Individual>& moved) {
  const auto [entry, is_new] = by_statement_.try_emplace(tie, ties_.size());
  const std::uint32_t id = entry->second;
  if (is_new) {
    ties_.push_back({tie, {first, second}});
    at(first).ties.push_back(id);
    at(second).ties.push_back(id);
  }
  ties_[id].holds = holds;
  holds ? join(id, moved) : part(id, moved);
}

void Clusters::join(std::uint32_t tie, std::vector<Individual>& moved) {
  const auto [first, second] = ties_[tie].ends;
  if (are_joined(first, second)) return;
  hang(weight(first) < weight(second) ? first : second, tie, moved);
  ties_[tie].in_tree = true;
}

void Clusters::part(std::uint32_t tie, std::vector<Individual>& moved) {
  if (!std::exchange(ties_[tie].in_tree, false)) return;
  const auto [first, second] = ties_[tie].ends;
  const std::size_t start = moved.size();
  hang(at(first).up == tie ? first : second, UINT32_MAX, moved);
  // Another tie may hold the two parts together.
  for (std::size_t i = start, end = moved.size(); i < end; ++i) {
    for (const std::uint32_t other : at(moved[i]).ties) {
      if (ties_[other].holds) join(other, moved);
    }
  }
}

// Moves the tree around `apex` below the other end of the tie, or makes it a cluster of its own.
void Clusters::hang(Individual apex, std::uint32_t up, std::vector<Individual>& moved) {
  const Individual parent = up == UINT32_MAX ? apex : ties_[up].other(apex);
  const Individual to = parent == apex ? apex : root(parent);
  assert(root(apex) != to);
  at(apex).up = up;
  at(apex).depth = parent == apex ? 0 : at(parent).depth + 1;
  std::size_t next = moved.size();
  for (moved.push_back(apex); next < moved.size(); ++next) {
    const Individual member = moved[next];
    move(member, to);
    for (const std::uint32_t tie : at(member).ties) {
      if (!ties_[tie].in_tree || tie == at(member).up) continue;
      const Individual child = ties_[tie].other(member);
      at(child).up = tie;
      at(child).depth = at(member).depth + 1;
      moved.push_back(child);
    }
  }
}

void Clusters::move(Individual member, Individual to) {
  Member& moved = at(member);
  Member& old_root = at(std::exchange(moved.root, to));
  at(old_root.cluster.back()).position = moved.position;
  old_root.cluster[moved.position] = old_root.cluster.back();
  old_root.cluster.pop_back();
  old_root.total_weight -= moved.weight;
  moved.position = static_cast<std::uint32_t>(at(to).cluster.size());
  at(to).cluster.push_back(member);
  at(to).total_weight += moved.weight;
}

std::vector<std::pair<Literal, Individual>> Clusters::path(Individual first, Individual second) const {
  assert(are_joined(first, second));
  std::vector<std::pair<Literal, Individual>> upwards;
  std::vector<std::pair<Literal, Individual>> downwards;
  while (first != second) {
    if (members_[index(first)].depth >= members_[index(second)].depth) {
      const Tie& up = ties_[members_[index(first)].up];
      first = up.other(first);
      upwards.emplace_back(up.statement, first);
    } else {
      const Tie& up = ties_[members_[index(second)].up];
      downwards.emplace_back(up.statement, second);
      second = up.other(second);
    }
  }
  upwards.insert(upwards.end(), downwards.rbegin(), downwards.rend());
  return upwards;
}

}  // namespace sequoia::search
