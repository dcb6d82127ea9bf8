#include "saturation/general/clause_trie.hpp"

namespace sequoia::saturation::general {

void ClauseTrie::insert(std::span<const Literal> clause) {
  const auto [root, is_new] = roots_.try_emplace(clause.back());
  if (is_new) root->second = add_node(clause.back(), no_node);
  std::uint32_t node = root->second;
  for (std::size_t i = clause.size() - 1; i-- > 0;) node = child_of(node, clause[i]);
  nodes_[node].child = no_node;  // Longer paths through here are subsumed.
}

bool ClauseTrie::has_subset(std::span<const Literal> clause, std::size_t longest, Budget& budget) {
  matches_.clear();
  for (std::uint32_t i = 0; i < clause.size(); ++i) {
    if (const auto root = roots_.find(clause[i]); root != roots_.end()) matches_.push_back({root->second, i, 1});
  }
  while (!matches_.empty()) {
    const Match match = matches_.back();
    matches_.pop_back();
    if (match.depth > longest) continue;
    if (nodes_[match.node].child == no_node) return true;
    budget.spend(1 + push_matching_children(match, clause) / 2);
  }
  return false;
}

// Gives the number of children that it looked at.
std::uint64_t ClauseTrie::push_matching_children(Match match, std::span<const Literal> clause) {
  std::uint64_t visited = 0;
  std::uint32_t left = match.left;
  for (std::uint32_t child = nodes_[match.node].child; child != no_node && left > 0; child = nodes_[child].sibling) {
    const Literal literal = nodes_[child].literal;
    while (left > 0 && clause[left - 1] > literal) --left;
    if (left > 0 && clause[left - 1] == literal) matches_.push_back({child, --left, match.depth + 1});
    ++visited;
  }
  return visited;
}

std::uint32_t ClauseTrie::add_node(Literal literal, std::uint32_t sibling) {
  nodes_.push_back({literal, no_node, sibling});
  return static_cast<std::uint32_t>(nodes_.size() - 1);
}

std::uint32_t ClauseTrie::child_of(std::uint32_t parent, Literal literal) {
  std::uint32_t previous = no_node;
  std::uint32_t next = nodes_[parent].child;
  while (next != no_node && nodes_[next].literal > literal) {
    previous = next;
    next = nodes_[next].sibling;
  }
  if (next != no_node && nodes_[next].literal == literal) return next;
  const std::uint32_t node = add_node(literal, next);
  (previous == no_node ? nodes_[parent].child : nodes_[previous].sibling) = node;
  return node;
}

}  // namespace sequoia::saturation::general
