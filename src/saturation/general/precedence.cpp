#include "saturation/general/precedence.hpp"

#include <cstdint>

namespace sequoia::saturation::general {

std::vector<Predicate> choose_precedence(const clauses::ClauseSet& set) {
  std::vector<Predicate> result(set.concept_count);
  for (std::uint32_t i = 0; i < set.concept_count; ++i) result[i] = id_at<Predicate>(i);
  return result;
}

}  // namespace sequoia::saturation::general
