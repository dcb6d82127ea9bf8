#include "taxonomy/relations.hpp"

#include <algorithm>
#include <utility>

#include "support/sorted.hpp"
#include "taxonomy/ancestry.hpp"

namespace sequoia::taxonomy {
namespace {

class Inheritance {
 public:
  explicit Inheritance(const Relations& relations)
      : relations_(relations), ancestry_(relations.taxonomy.parents()), visits_(relations.taxonomy.size()) {
    std::vector<Position> subs;
    for (const Relation& relation : relations.all) subs.push_back(relation.sub);
    by_sub_ = Graph::grouping(subs, relations.taxonomy.size());
  }

  // A class that the taxonomy lacks has what owl:Thing has.
  bool holds(std::string_view sub, std::string_view property, std::string_view filler) {
    const Taxonomy& taxonomy = relations_.taxonomy;
    const Position lower = taxonomy.find(sub) == nowhere ? Taxonomy::top : taxonomy.node_of(taxonomy.find(sub));
    const Position target = taxonomy.find(filler) == nowhere ? nowhere : taxonomy.node_of(taxonomy.find(filler));
    if (lower == nowhere || target == nowhere) return lower == nowhere;
    ++visit_;
    for (std::vector<Position> pending{lower}; !pending.empty();) {
      const Position node = pending.back();
      pending.pop_back();
      if (std::exchange(visits_[node], visit_) == visit_) continue;
      for (const Position own : by_sub_[node]) {
        const Relation& given = relations_.all[own];
        if (relations_.terms.text(given.property) == property && ancestry_.reaches(given.filler, target)) return true;
      }
      append(pending, taxonomy.parents()[node]);
    }
    return false;
  }

 private:
  const Relations& relations_;
  Ancestry ancestry_;
  Graph by_sub_;
  std::vector<std::size_t> visits_;
  std::size_t visit_ = 0;
};

}  // namespace

std::vector<std::array<std::string_view, 3>> surplus(const Relations& side, const Relations& other) {
  Inheritance on_other(other);
  std::vector<std::array<std::string_view, 3>> result;
  for (const auto& [sub, property, filler] : side.all) {
    const std::array iris{side.taxonomy.iri(sub), side.terms.text(property), side.taxonomy.iri(filler)};
    if (filler != Taxonomy::top && !on_other.holds(iris[0], iris[1], iris[2])) result.push_back(iris);
  }
  std::ranges::sort(result);
  return result;
}

}  // namespace sequoia::taxonomy
