// The individuals that are one element of the candidate model: a union-find that can explain and undo.
//
// A tie says that two individuals are the same. A cluster is a tree of ties that hold, so the reason why two members
// are equal is the path between them. Joining moves the lighter cluster, and parting moves one subtree.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "search/types/node_graph.hpp"

namespace sequoia::search {

class Clusters {
 public:
  // The weight is what it costs to move it.
  void add(std::size_t weight);
  // Appends the members whose root it changes.
  void set_tie(Literal tie, Individual first, Individual second, bool holds, std::vector<Individual>& moved);

  Individual root(Individual member) const { return members_[index(member)].root; }
  bool is_root(Individual member) const { return root(member) == member; }
  bool are_joined(Individual first, Individual second) const { return root(first) == root(second); }
  std::span<const Individual> members(Individual root) const { return members_[index(root)].cluster; }
  std::size_t weight(Individual member) const { return members_[index(root(member))].total_weight; }
  // The ties that lead from one member of a cluster to another, each with the member that it leads to.
  std::vector<std::pair<Literal, Individual>> path(Individual first, Individual second) const;

 private:
  struct Tie {
    Literal statement;
    Individual ends[2];
    bool holds = false;
    bool in_tree = false;

    Individual other(Individual end) const { return ends[ends[0] == end ? 1 : 0]; }
  };
  struct Member {
    Individual root;
    std::uint32_t up = UINT32_MAX;  // The tie towards the root.
    std::uint32_t depth = 0;
    std::uint32_t position = 0;  // In the list of its root.
    std::size_t weight = 0;
    std::vector<std::uint32_t> ties = {};

    // Of a root.
    std::size_t total_weight = 0;
    std::vector<Individual> cluster = {};
  };

  void join(std::uint32_t tie, std::vector<Individual>& moved);
  void part(std::uint32_t tie, std::vector<Individual>& moved);
  void hang(Individual apex, std::uint32_t up, std::vector<Individual>& moved);
  void move(Individual member, Individual to);
  Member& at(Individual member) { return members_[index(member)]; }

  std::vector<Member> members_;
  std::vector<Tie> ties_;
  absl::flat_hash_map<Literal, std::uint32_t> by_statement_;
};

}  // namespace sequoia::search
