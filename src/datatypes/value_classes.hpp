// The classes that stand for the ranges and cells of one group, and the axioms that tie them together.
//
// A value in a model of these axioms has some ranges forced on it, and must be given a real value from their
// intersection. If the intersection has enough generic values, which pass no test that the others fail, any of those
// will do, and Horn axioms say all that there is to say. Only otherwise is it split into its cells by a disjunction.
#pragma once

#include <map>
#include <vector>

#include "datatypes/cells.hpp"
#include "datatypes/groups.hpp"
#include "datatypes/unknowns.hpp"
#include "datatypes/workspace.hpp"

namespace sequoia::datatypes {

class ValueClasses {
 public:
  ValueClasses(Workspace& work, const Group& group, std::size_t named_individuals);
  ValueClasses(const ValueClasses&) = delete;
  ValueClasses& operator=(const ValueClasses&) = delete;

  const Group& group() const { return group_; }
  const Cells& cells() const { return cells_; }
  Unknowns& unknowns() { return unknowns_; }

  owl::Term range_class(std::size_t place) const { return range_classes_[place]; }
  owl::Term cell_class(std::uint32_t cell);
  // For a literal that names no known value.
  owl::Term class_of_unknown(owl::Term literal);
  // The cells into which a restriction can force a value, and which may be too small to give each its own.
  const Set& scarce_cells() const { return scarce_; }

  // Says that an individual has at most so many values of a class, if anything could tell.
  void limit(owl::Term values, Count count);
  // Adds the axioms about cells, once all have been asked for.
  void finish();

 private:
  owl::Term class_of(const Set& cells);
  void name_ranges();
  void relate_unknown_ranges();
  void place_values();
  bool intersect_forced_sets();
  void add_inclusions();
  Count generic_values(const Set& cells) const;
  void split(const Set& cells);

  Workspace& work_;
  const Group& group_;
  Cells cells_;
  Unknowns unknowns_;
  Count own_demand_;  // Of one individual.
  Count room_ = 1;    // So many values are always enough.

  std::vector<owl::Term> range_classes_;
  std::vector<std::size_t> unknown_places_;
  std::vector<owl::Term> cell_classes_;       // Made on demand.
  std::map<Set, owl::Term> set_classes_;      // For sets of any other size than one.
  std::map<Set, owl::Term> unknown_classes_;  // By the ranges that they lie in.
  Numbering forced_;  // Sets of several cells: first those of the ranges, then their intersections.
  Numbering tested_;
  std::uint32_t forced_ranges_ = 0;
  Set scarce_;
  owl::Term any_property_ = none<owl::Term>;
};

}  // namespace sequoia::datatypes
