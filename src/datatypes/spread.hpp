// Reachability in a small graph.
#pragma once

#include <cstdint>
#include <vector>

#include "datatypes/sets.hpp"

namespace sequoia::datatypes {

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
