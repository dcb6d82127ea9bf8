#include "clauses/clause_set.hpp"

#include "support/sorted.hpp"

namespace sequoia::clauses {

std::vector<std::uint32_t> Key::Column::values_among(std::span<const Concept> facts) const {
  std::vector<std::uint32_t> found;
  for (const Concept fact : facts) {
    if (values.empty() || fact < values.front() || fact > values.back()) continue;
    if (std::ranges::binary_search(values, fact)) found.push_back(index(fact));
  }
  return found;
}

Concept ClauseSet::concept_of(owl::Term name) const {
  const auto found = std::ranges::lower_bound(classes, name);
  if (found == classes.end() || *found != name) return none<Concept>;
  return id_at<Concept>(first_named_concept + static_cast<std::size_t>(found - classes.begin()));
}

std::vector<owl::Term> ClauseSet::classes_among(std::span<const Concept> concepts) const {
  std::vector<owl::Term> found;
  for (const Concept name : concepts) {
    if (is_named(name)) found.push_back(class_of(name));
  }
  return found;
}

std::vector<Concept> ClauseSet::joined_concepts() const {
  std::vector<Concept> all;
  for (const Key& key : keys) {
    all.push_back(key.members);
    for (const Key::Column& column : key.columns) append(all, column.values);
  }
  for (std::uint32_t relation = 0; relation < relations.size(); ++relation) {
    for (const auto& [value, name] : relations[relation]) all.push_back(name);
  }
  return all;
}

std::vector<Role> ClauseSet::joined_roles() const {
  std::vector<Role> all;
  for (const Key& key : keys) {
    for (const Key::Column& column : key.columns) {
      if (column.role != none<Role>) all.push_back(column.role);
    }
  }
  for (const Rule& rule : rules) {
    for (const std::vector<Rule::Atom>* atoms : {&rule.body, &rule.head}) {
      for (const Rule::Atom& atom : *atoms) {
        if (atom.kind == Rule::Atom::Kind::link) all.push_back(id_at<Role>(atom.symbol));
      }
    }
  }
  sort_unique(all);
  return all;
}

Concept ClauseSet::concept_for(std::uint32_t relation, std::uint32_t value) const {
  const auto entry = std::ranges::lower_bound(relations[relation], std::pair(value, Concept{}));
  return entry != relations[relation].end() && entry->first == value ? entry->second : none<Concept>;
}

}  // namespace sequoia::clauses
