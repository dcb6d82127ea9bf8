#pragma once

#include <initializer_list>
#include <string_view>
#include <vector>

#include "owl/terms.hpp"

namespace sequoia::syntax {

// What people call the entities of an ontology. The place of a name tells which kinds of entity it can mean.
class Vocabulary {
 public:
  using Kinds = std::initializer_list<owl::Kind>;

  virtual ~Vocabulary() = default;

  // One for each IRI.
  virtual std::vector<owl::Term> candidates(std::string_view name, Kinds kinds) const = 0;
  // Throws unless there is exactly one candidate.
  virtual owl::Term entity(std::string_view name, Kinds kinds) const = 0;
};

}  // namespace sequoia::syntax
