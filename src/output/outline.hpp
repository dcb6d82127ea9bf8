// A taxonomy as the drawings show it: named boxes, each with the boxes directly under it in alphabetical order.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "output/taxonomy_writers.hpp"

namespace sequoia::output {

// The unsatisfiable classes hang under a box for owl:Nothing, which is a second root.
struct Outline {
  explicit Outline(const TaxonomyView& view);

  // Box i is the class at position i, and the last box is owl:Nothing. Those that no root leads to have no name.
  std::vector<std::string> names;                   // "A = B" for equivalent classes. Not escaped.
  std::vector<std::vector<std::string_view>> iris;  // Of the classes in each box.
  taxonomy::Graph children;
  std::vector<taxonomy::Position> roots;
};

}  // namespace sequoia::output
