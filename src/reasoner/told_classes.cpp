#include "reasoner/told_classes.hpp"

#include <algorithm>

#include "normalise/prune.hpp"

namespace sequoia::reasoner {

using clauses::Concept;

ToldClasses::ToldClasses(const clauses::ClauseSet& clauses) {
  std::vector<Lists<Concept>::Entry> upwards;
  std::vector<Lists<Concept>::Entry> downwards;
  for (std::uint32_t i = 0; i < clauses.bodies.size(); ++i) {
    if (clauses.bodies[i].size() != 1 || clauses.heads[i].size() != 1) continue;
    const Concept child = clauses.bodies[i][0];
    const Concept parent = clauses.heads[i][0];
    if (!clauses.is_named(child) || !clauses.is_named(parent)) continue;
    upwards.emplace_back(index(child), parent);
    downwards.emplace_back(index(parent), child);
  }
  parents = {clauses.named_end(), upwards};
  const Lists<Concept> children(clauses.named_end(), downwards);
  const std::vector<std::uint32_t> triggers = normalise::count_triggers(clauses);

  // Top down and depth first, which keeps related classes together in the cache. A class on or below a cycle is never
  // reached.
  std::vector<std::uint32_t> parents_left(clauses.named_end());
  std::vector<Concept> ready;
  for (std::uint32_t i = clauses::first_named_concept; i < clauses.named_end(); ++i) {
    parents_left[i] = static_cast<std::uint32_t>(parents[i].size());
    if (parents_left[i] == 0) ready.push_back(id_at<Concept>(i));
  }
  std::vector<bool> is_bare(clauses.named_end());
  std::ranges::reverse(ready);
  while (!ready.empty()) {
    const Concept name = ready.back();
    ready.pop_back();
    const std::uint32_t i = index(name);
    const auto eventful = std::ranges::count_if(parents[i], [&](Concept parent) { return !is_bare[index(parent)]; });
    const bool is_solved = triggers[i] == parents[i].size() && eventful <= 1;
    is_bare[i] = is_solved && eventful == 0;
    (is_solved ? solved : others).push_back(name);
    for (const Concept child : children[i]) {
      if (--parents_left[index(child)] == 0) ready.push_back(child);
    }
  }
  for (std::uint32_t i = clauses::first_named_concept; i < clauses.named_end(); ++i) {
    if (parents_left[i] > 0) others.push_back(id_at<Concept>(i));
  }
}

}  // namespace sequoia::reasoner
