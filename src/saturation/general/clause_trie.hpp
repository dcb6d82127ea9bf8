// A set of clauses that can tell whether one of them is a subset of a given clause.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <vector>

#include "saturation/general/literal.hpp"
#include "support/budget.hpp"

namespace sequoia::saturation::general {

// A clause is a path from its largest literal down to a leaf. Nothing is ever taken out: whatever a redundant clause
// subsumes is redundant too.
class ClauseTrie {
 public:
  // The clause is sorted, not empty, and not subsumed.
  void insert(std::span<const Literal> clause);

  // Whether a stored clause of at most `longest` literals is a subset of this sorted one.
  bool has_subset(std::span<const Literal> clause, std::size_t longest, Budget& budget);

 private:
  static constexpr std::uint32_t no_node = UINT32_MAX;

  struct Node {
    Literal literal;
    std::uint32_t child;
    std::uint32_t sibling;  // The next smaller one.
  };

  // A node whose path is a subset of the clause, and how many literals of the clause lie below its own.
  struct Match {
    std::uint32_t node;
    std::uint32_t left;
    std::uint32_t depth;
  };

  std::uint32_t add_node(Literal literal, std::uint32_t sibling);
  std::uint32_t child_of(std::uint32_t parent, Literal literal);
  std::uint64_t push_matching_children(Match match, std::span<const Literal> clause);

  absl::flat_hash_map<Literal, std::uint32_t> roots_;
  std::vector<Node> nodes_;
  std::vector<Match> matches_;
};

}  // namespace sequoia::saturation::general
