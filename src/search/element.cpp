#include "search/element.hpp"

#include "support/sorted.hpp"

namespace sequoia::search {

void Element::load(NodeId node_id, const Node& node, const Theory& theory) {
  for (const Concept name : type) marks_[index(name)] = false;
  id = node_id;
  individual = node.individual;
  type = node.type;
  universals.clear();
  at_least.clear();
  at_most.clear();
  if (!type.empty() && index(type.back()) >= marks_.size()) marks_.resize(index(type.back()) + 1);
  for (const Concept name : type) {
    marks_[index(name)] = true;
    if (!theory.has_restrictions(name)) continue;
    for (const Universal& universal : theory.universals(name)) universals.push_back(universal);
    for (const Existential& existential : theory.at_least(name)) at_least.push_back(existential);
    for (const Restriction& bound : theory.at_most(name)) at_most.push_back(bound);
  }
  if (!theory.at_most(clauses::top).empty()) add_global_bounds(theory);
}

// A loop alone exceeds no bound, so only those matter that could count a successor or the predecessor.
void Element::add_global_bounds(const Theory& theory) {
  std::vector<const Restriction*> families;
  const auto add_family = [&](Role role) {
    const std::span<const Restriction> bounds = theory.global_at_most(role);
    if (bounds.empty() || contains(families, bounds.data())) return;
    families.push_back(bounds.data());
    append(at_most, bounds);
  };
  for (const Existential& existential : at_least) add_family(existential.role);
  for (std::size_t i = type.size(); i-- > 0 && !theory.is_original(type[i]);) {
    if (const Role role = theory.role_of_parent_role(type[i]); role != none<Role>) add_family(role);
  }
}

}  // namespace sequoia::search
