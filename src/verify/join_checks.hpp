// The part of the model checker for keys and rules, which bind only individuals. Both throw BrokenModel.
#pragma once

#include <set>
#include <span>
#include <tuple>

#include "verify/model_checker.hpp"

namespace sequoia::verify {

class Individuals {
 public:
  explicit Individuals(std::span<const Element> elements);

  bool are_linked(std::uint32_t subject, Role role, std::uint32_t object) const {
    return links_.contains({subject, role, object});
  }
  std::vector<std::uint32_t> reached(std::uint32_t subject, Role role) const;

  std::span<const Element> all;

 private:
  std::set<std::tuple<std::uint32_t, Role, std::uint32_t>> links_;
};

void check_keys(const clauses::ClauseSet& clauses, const Individuals& individuals);
// Returns false if a head needs a value that has no concept.
bool check_rules(const clauses::ClauseSet& clauses, const Individuals& individuals);

}  // namespace sequoia::verify
