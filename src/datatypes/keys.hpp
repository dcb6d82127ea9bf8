// Keys as nominals.
//
// For each tuple of values that named individuals could share, whichever of them has it is the same as one fresh
// individual. Tuples that no two could share need no axiom, so a key that the data respects mostly costs nothing.
#pragma once

#include <span>
#include <vector>

#include "datatypes/assertions.hpp"
#include "datatypes/equalities.hpp"
#include "datatypes/workspace.hpp"

namespace sequoia::datatypes {

struct Key {
  struct Column {
    owl::Term property;
    Assertions* data = nullptr;  // Of its group, if it is a data property.
  };

  owl::Term axiom;
  owl::Term members;  // Its class expression, lowered.
  std::vector<Column> columns;
};

// Also tells the equalities whom the keys could merge.
void lower_keys(Workspace& work, std::span<const Key> keys, std::span<const owl::Term> named_individuals,
                Equalities& equalities);

}  // namespace sequoia::datatypes
