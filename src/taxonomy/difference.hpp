// What two taxonomies disagree on, by what they entail and not by their edges.
#pragma once

#include <array>
#include <string_view>
#include <utility>
#include <vector>

#include "taxonomy/taxonomy.hpp"

namespace sequoia::taxonomy {

// What one side has and the other lacks. Classes go by their IRIs. If either side is inconsistent, the lists are empty.
struct Surplus {
  bool inconsistency = false;
  std::vector<std::string_view> classes;
  std::vector<std::string_view> unsatisfiable;
  std::vector<std::vector<std::string_view>> equivalences;  // Whole nodes.
  // Those that are direct on this side, or would be without the classes that the other side lacks. Together with
  // `unsatisfiable` and what both sides share, they entail all the rest.
  std::vector<std::pair<std::string_view, std::string_view>> subsumptions;
  std::vector<std::array<std::string_view, 3>> relations;  // Filled in from relations.hpp, if they are wanted.

  // Whether this side entails a subsumption that the other does not.
  bool entails_more() const {
    return inconsistency || !unsatisfiable.empty() || !subsumptions.empty() || !relations.empty();
  }
  bool empty() const { return !entails_more() && classes.empty(); }
};

Surplus surplus(const Taxonomy& side, const Taxonomy& other);

struct Difference {
  Surplus lost;
  Surplus gained;

  Difference(const Taxonomy& before, const Taxonomy& after)
      : lost(surplus(before, after)), gained(surplus(after, before)) {}
  bool empty() const { return lost.empty() && gained.empty(); }
};

}  // namespace sequoia::taxonomy
