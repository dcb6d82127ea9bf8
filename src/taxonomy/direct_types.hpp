#pragma once

#include <span>
#include <vector>

#include "taxonomy/ancestry.hpp"
#include "taxonomy/taxonomy.hpp"

namespace sequoia::taxonomy {

// Picks the most specific of the classes that an individual belongs to.
class DirectTypes {
 public:
  explicit DirectTypes(const Taxonomy& taxonomy) : taxonomy_(taxonomy), ancestry_(taxonomy.parents()) {}

  // Nodes, at least one. They are valid until the next call.
  std::span<const Position> among(std::span<const owl::Term> classes) {
    nodes_.assign(1, Taxonomy::top);
    for (const owl::Term term : classes) {
      if (const Position node = taxonomy_.node_of(term); node != nowhere) nodes_.push_back(node);
    }
    ancestry_.keep_lowest(nodes_);
    return nodes_;
  }

 private:
  const Taxonomy& taxonomy_;
  Ancestry ancestry_;
  std::vector<Position> nodes_;
};

}  // namespace sequoia::taxonomy
