#include "verify/model_checker.hpp"

#include "support/sorted.hpp"
#include "verify/join_checks.hpp"

namespace sequoia::verify {
namespace {

// In place of the count of a neighbour that is the element itself.
constexpr std::uint64_t loop = UINT64_MAX;

template <typename Clause>
Lists<Clause> by_trigger(const std::vector<Clause>& all, std::uint32_t concepts) {
  std::vector<typename Lists<Clause>::Entry> entries;
  for (const Clause& clause : all) entries.emplace_back(index(clause.trigger), clause);
  return {concepts, entries};
}

// Under the atom that is in the fewest bodies.
Lists<std::uint32_t> by_rarest_atom(const clauses::ClauseSet& clauses) {
  std::vector<std::uint32_t> uses(clauses.concept_count);
  for (std::uint32_t clause = 0; clause < clauses.bodies.size(); ++clause) {
    for (const Concept atom : clauses.bodies[clause]) ++uses[index(atom)];
  }
  std::vector<Lists<std::uint32_t>::Entry> entries;
  for (std::uint32_t clause = 0; clause < clauses.bodies.size(); ++clause)
    entries.emplace_back(
        index(std::ranges::min(clauses.bodies[clause], {}, [&](Concept atom) { return uses[index(atom)]; })), clause);
  return {clauses.concept_count, entries};
}

}  // namespace

ModelChecker::ModelChecker(const clauses::ClauseSet& clauses)
    : clauses_(clauses),
      implications_(by_rarest_atom(clauses)),
      universals_(by_trigger(clauses.universals, clauses.concept_count)),
      at_least_(by_trigger(clauses.at_least, clauses.concept_count)),
      at_most_(by_trigger(clauses.at_most, clauses.concept_count)),
      is_nominal_(clauses.concept_count) {
  std::vector<Lists<std::uint32_t>::Entry> members;
  for (std::uint32_t group = 0; group < clauses.disjoint_groups.size(); ++group) {
    for (const Concept member : clauses.disjoint_groups[group]) members.emplace_back(index(member), group);
  }
  groups_ = {clauses.concept_count, members};
  for (const clauses::Individual& individual : clauses.individuals) is_nominal_[index(individual.nominal)] = true;
}

void ModelChecker::check(const clauses::Model& model) {
  const bool is_new = std::exchange(edition_, model.edition) != model.edition;
  if (is_new) elements_.clear();
  individuals_ = model.individuals;
  const auto first = static_cast<std::uint32_t>(elements_.size());
  read(model);
  for (std::uint32_t id = first; id < elements_.size(); ++id) {
    check_type(id);
    check_numbers(id);
  }
  for (std::uint32_t id = first; id < elements_.size(); ++id) {
    for (const Neighbour& edge : elements_[id].neighbours) check_edge(id, edge);
  }
  if (is_new) check_individuals();
  if (model.root == clauses::Model::no_element) return;
  require(elements_[model.root].has(clauses::top), "owl:Thing");
  require(elements_[model.root].unmet.empty(), "an at-least restriction");
}

const Element::Roles* ModelChecker::closure(Element::Roles roles) {
  sort_unique(roles);
  const auto [entry, is_new] = closures_.try_emplace(roles);
  if (is_new) {
    for (const Role role : roles) append(entry->second, clauses_.super_roles[index(role)]);
    sort_unique(entry->second);
  }
  return &entry->second;
}

const Element::Roles* ModelChecker::inverse(const Element::Roles& roles) {
  Element::Roles inverses;
  for (const Role role : roles) inverses.push_back(clauses::inverse(role));
  return closure(std::move(inverses));
}

// All edges from one element to one individual are one edge, and so are all its loops.
void ModelChecker::read(const clauses::Model& model) {
  const auto first = static_cast<std::uint32_t>(elements_.size());
  std::map<std::pair<std::uint32_t, std::uint32_t>, Element::Roles> single;
  const auto add_both_ways = [&](std::uint32_t source, Role role, std::uint32_t target) {
    single[{source, target}].push_back(role);
    single[{target, source}].push_back(clauses::inverse(role));
  };
  for (std::uint32_t id = first; id < model.elements.size(); ++id) {
    Element& element = elements_.emplace_back(Element{model.elements[id].type});
    for (const auto& [roles, target, copies] : model.elements[id].edges) {
      if (!is_individual(target)) {
        element.neighbours.push_back({closure(roles), target, copies});
      } else if (!is_individual(id)) {
        append(single[{id, target}], roles);
      } else {
        for (const Role role : roles) add_both_ways(id, role, target);
      }
    }
    for (const auto& [name, role] : clauses_.loops) {
      if (element.has(name)) add_both_ways(id, role, id);
    }
  }
  for (const auto& [ends, roles] : single) {
    // An anonymous element may also have an edge to copies of itself, so a loop is told by its count.
    elements_[ends.first].neighbours.push_back({closure(roles), ends.second, ends.first == ends.second ? loop : 1});
  }
}

void ModelChecker::check_type(std::uint32_t id) {
  const Element& element = elements_[id];
  const auto holds = [&](Concept name) { return element.has(name); };
  std::vector<std::uint32_t> groups;
  for (const Concept name : element.type) {
    require(name != clauses::bottom, "owl:Nothing");
    require(!is_nominal_[index(name)] || is_individual(id), "a nominal");
    append(groups, groups_[index(name)]);
    for (const std::uint32_t clause : implications_[index(name)]) {
      require(
          !std::ranges::all_of(clauses_.bodies[clause], holds) || std::ranges::any_of(clauses_.heads[clause], holds),
          "an implication");
    }
  }
  std::ranges::sort(groups);
  require(std::ranges::adjacent_find(groups) == groups.end(), "a disjointness");
}

std::uint64_t ModelChecker::count(std::span<const Neighbour> neighbours,
                                  const clauses::Restriction& restriction) const {
  std::uint64_t total = 0;
  for (const Neighbour& neighbour : neighbours) {
    const bool fills = restriction.filler == clauses::top || elements_[neighbour.element].has(restriction.filler);
    if (neighbour.has(restriction.role) && fills) total += neighbour.count == loop ? 1 : neighbour.count;
  }
  return total;
}

void ModelChecker::check_numbers(std::uint32_t id) {
  Element& element = elements_[id];
  for (const Concept name : element.type) {
    for (const clauses::Restriction& bound : at_most_[index(name)])
      require(count(element.neighbours, bound) <= bound.count, "an at-most restriction");
    for (const clauses::Restriction& need : at_least_[index(name)]) {
      if (count(element.neighbours, need) < need.count) element.unmet.push_back(need);
    }
  }
  require(element.unmet.empty() || !is_individual(id), "an at-least restriction");
}

void ModelChecker::check_edge(std::uint32_t source, const Neighbour& edge) {
  const Neighbour back{inverse(*edge.roles), source, 1};
  check_roles(*edge.roles);
  check_roles(*back.roles);
  check_universals(source, edge);
  check_universals(edge.element, back);
  const auto leads_to_values = [&](Role role) -> bool { return clauses_.leads_to_values[index(role)]; };
  require(std::ranges::any_of(*edge.roles, leads_to_values) || elements_[edge.element].has(clauses::top), "owl:Thing");

  if (edge.count == loop) {
    for (const auto& [name, role] : clauses_.loops)
      require(!edge.has(role) || elements_[source].has(name), "a Self restriction");
  } else if (!is_individual(edge.element)) {
    check_below(edge.element, back);
  } else if (!is_individual(source)) {
    // Any number of copies may have this edge.
    for (const Concept name : elements_[edge.element].type) {
      for (const clauses::Restriction& bound : at_most_[index(name)])
        require(count({&back, 1}, bound) == 0, "an at-most restriction");
    }
  }
}

void ModelChecker::check_roles(const Element::Roles& roles) const {
  for (const auto& [first, second] : clauses_.disjoint_roles)
    require(!contains(roles, first) || !contains(roles, second), "a disjointness of properties");
}

void ModelChecker::check_universals(std::uint32_t source, const Neighbour& edge) const {
  for (const Concept name : elements_[source].type) {
    for (const auto& [trigger, role, filler] : universals_[index(name)])
      require(!edge.has(role) || elements_[edge.element].has(filler), "a universal restriction");
  }
}

// The numbers of a copy once more, with the element that it hangs below.
void ModelChecker::check_below(std::uint32_t child, Neighbour parent) {
  const Element& element = elements_[child];
  std::vector<Neighbour> neighbours;
  for (const Neighbour& neighbour : element.neighbours) {
    if (!is_individual(parent.element) || neighbour.element != parent.element) {
      neighbours.push_back(neighbour);
      continue;
    }
    Element::Roles both = *parent.roles;
    append(both, *neighbour.roles);
    parent.roles = closure(std::move(both));
    check_roles(*parent.roles);
    check_roles(*inverse(*parent.roles));
  }
  neighbours.push_back(parent);
  for (const clauses::Restriction& need : element.unmet)
    require(count(neighbours, need) >= need.count, "an at-least restriction");
  for (const Concept name : element.type) {
    for (const clauses::Restriction& bound : at_most_[index(name)])
      require(!parent.has(bound.role) || count(neighbours, bound) <= bound.count, "an at-most restriction");
  }
}

void ModelChecker::check_individuals() {
  std::map<Concept, std::uint32_t> bearers;
  for (std::uint32_t id = 0; id < individuals_; ++id) {
    require(elements_[id].has(clauses::top), "owl:Thing");
    for (const Concept name : elements_[id].type)
      require(!is_nominal_[index(name)] || bearers.emplace(name, id).second, "a nominal");
  }
  require(bearers.size() == clauses_.individuals.size(), "a nominal");
  const Individuals individuals{std::span(elements_).first(individuals_)};
  for (const auto& [role, subject, object] : clauses_.role_assertions)
    require(individuals.are_linked(bearers.at(subject), role, bearers.at(object)), "an assertion");
  check_keys(clauses_, individuals);
  has_checked_all_ &= check_rules(clauses_, individuals);
}

}  // namespace sequoia::verify
