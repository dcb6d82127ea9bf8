// What can be said of ranges and literals whose meaning is not known: datatypes outside the map, facets that a datatype
// does not have, and ill-typed literals. Each stands for an arbitrary set or value, which is sound. It is also complete
// where nothing compares it with anything else, given that a datatype has many values and leaves out many.
#pragma once

#include <vector>

#include "datatypes/cells.hpp"
#include "datatypes/groups.hpp"
#include "datatypes/workspace.hpp"

namespace sequoia::datatypes {

class Unknowns {
 public:
  Unknowns(Workspace& work, const Group& group, const Cells& cells);

  // Whether the spelling of a range or literal shows that it lies in a range.
  bool is_within(owl::Term inner, owl::Term outer);

  // These add an omission if the answer could depend on the meaning. The cell is that of the literal, if it is known.
  void check_ranges();
  void check_literal(owl::Term literal, std::optional<std::uint32_t> cell);
  void omit(owl::Term unknown);

 private:
  bool is_plentiful(owl::Term range);
  bool is_harmless(std::size_t place);
  bool fits(std::size_t place, std::size_t outer);

  Workspace& work_;
  const Group& group_;
  const Cells& cells_;
  std::vector<std::size_t> watched_;  // The places of the ranges that values are compared with.
};

}  // namespace sequoia::datatypes
