// The classes of all individuals, by bracketing as for a class. The facts are certain, and the other classes that an
// individual has in one model are its candidates.
//
// A test repairs the model only around the individual. It refutes the candidates of all who have changed on the way.
#include <algorithm>
#include <cassert>
#include <numeric>

#include "search/model_search.hpp"
#include "support/sorted.hpp"

namespace sequoia::search {

std::vector<std::vector<Concept>> ModelSearch::realise() {
  [[maybe_unused]] const bool is_consistent = repair_individuals();
  assert(is_consistent);
  std::vector<std::vector<Concept>> classes(asserted_individuals_);
  std::vector<std::vector<Concept>> candidates(asserted_individuals_);
  std::vector<Individual> open;
  for (std::size_t i = 0; i < asserted_individuals_; ++i) {
    const Individual who = open.emplace_back(id_at<Individual>(i));
    classes[i] = named_among(population_.facts(who));
    std::ranges::set_difference(named_among(population_.type(who)->concepts), classes[i],
                                std::back_inserter(candidates[i]));
  }
  const auto refute = [&](Individual who) {
    if (index(who) >= asserted_individuals_) return;
    std::erase_if(candidates[index(who)], [&](Concept name) { return !population_.type(who)->has(name); });
  };
  const auto is_done = [&](Individual who) { return candidates[index(who)].empty(); };

  // One test each in a round, and those with the same candidates together. They often need the same of a hub.
  for (std::erase_if(open, is_done); !open.empty(); std::erase_if(open, is_done)) {
    std::ranges::stable_sort(
        open, {}, [&](Individual who) -> const auto& { return candidates[index(who)]; });
    if (watchers_.progress != nullptr) watchers_.progress->reach(asserted_individuals_ - open.size());
    for (const Individual who : open) {
      if (is_done(who)) continue;
      ++tests_;
      const WayOut goal = population_.pursue(who, theory_.not_all_of(candidates[index(who)]));
      const bool can_lack_one = repair_individuals();
      population_.release(goal);
      if (!can_lack_one) {
        for (const Concept name : candidates[index(who)]) population_.confirm(who, name);
        append(classes[index(who)], std::exchange(candidates[index(who)], {}));
        continue;
      }
      refute(who);
      while (!population_.moved.empty()) refute(population_.moved.pop());
      while (!population_.shrunk.empty())
        std::ranges::for_each(population_.clusters.members(population_.shrunk.pop()), refute);
    }
  }
  return classes;
}

}  // namespace sequoia::search
