// Union-find.
#pragma once

#include <cstdint>
#include <vector>

#include "datatypes/sorted.hpp"

namespace sequoia::datatypes {

class Partition {
 public:
  explicit Partition(std::size_t size) : parents_(all_below(size)) {}

  // The smallest member of its part.
  std::uint32_t find(std::uint32_t member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }

  // Returns whether they were apart.
  bool unite(std::uint32_t first, std::uint32_t second) {
    first = find(first);
    second = find(second);
    parents_[std::max(first, second)] = std::min(first, second);
    return first != second;
  }

 private:
  std::vector<std::uint32_t> parents_;
};

// Marks all that can be reached from a marked node.
inline void spread(std::vector<bool>& marked, const std::vector<Set>& successors) {
  Set pending;
  for (std::uint32_t node = 0; node < marked.size(); ++node) {
    if (marked[node]) pending.push_back(node);
  }
  while (!pending.empty()) {
    const std::uint32_t node = pending.back();
    pending.pop_back();
    for (const std::uint32_t next : successors[node]) {
      if (!marked[next]) pending.push_back(next);
      marked[next] = true;
    }
  }
}

}  // namespace sequoia::datatypes
