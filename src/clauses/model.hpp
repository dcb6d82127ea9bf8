// An interpretation of a clause set, as the search hands it to a checker.
//
// An anonymous element stands for any number of copies. Each edge that leads to it gets copies of its own, which have
// edges of their own, so the graph unfolds into trees. An individual exists once.
#pragma once

#include <cstdint>
#include <vector>

#include "clauses/symbols.hpp"

namespace sequoia::clauses {

struct Model {
  static constexpr std::uint32_t no_element = UINT32_MAX;

  struct Edge {
    std::vector<Role> roles;  // Their super-roles go without saying.
    std::uint32_t target;
    std::uint64_t count = 1;  // Of the copies.
  };
  struct Element {
    std::vector<Concept> type = {};  // Sorted.
    std::vector<Edge> edges = {};    // One between two individuals need be listed at only one end.
  };

  // The individuals come first. From one question to the next, elements are only appended, unless the edition changes.
  std::vector<Element> elements;
  std::uint32_t individuals = 0;
  std::uint64_t edition = 0;
  std::uint32_t root = no_element;  // The instance that was asked for.
};

}  // namespace sequoia::clauses
