// What follows about individuals besides their types.
#pragma once

#include "inferences/extension.hpp"
#include "inferences/statements.hpp"

namespace sequoia::inferences {

struct WantedFacts {
  bool assertions = false;  // Of object properties.
  bool values = false;      // Of data properties, among the literals that the ontology mentions.
  bool same = false;
};

void add_facts(const Source& source, WantedFacts wanted, Statements& out);

}  // namespace sequoia::inferences
