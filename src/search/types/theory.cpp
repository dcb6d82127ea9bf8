#include "search/types/theory.hpp"

#include <algorithm>

#include "support/sorted.hpp"
#include "support/union_find.hpp"

namespace sequoia::search {

Theory::Theory(const clauses::ClauseSet& clauses, TypeSolver::Consequences consequences, const Limits& limits)
    : solver(clauses.concept_count, std::move(consequences), limits),
      labels(clauses),
      clauses_(clauses),
      flags_(clauses.concept_count),
      parent_roles_(clauses.role_count(), none<Concept>),
      loops_(clauses.properties.size(), none<Concept>) {
  apart_ = fresh(about_parent);
  exempt_ = fresh();
  load_restrictions();
  load_individuals();
  load_implications();
  group_global_restrictions();
  find_inert_fillers();
  assign_costs();
}

void Theory::load_implications() {
  for (std::uint32_t i = 0; i < clauses_.bodies.size(); ++i) {
    if (clauses_.bodies[i].size() == 1 && clauses_.heads[i].size() == 1) {
      solver.add_implication(clauses_.bodies[i][0], clauses_.heads[i][0]);
      continue;
    }
    Literals clause;
    for (const Concept atom : clauses_.bodies[i]) clause.push_back(negative(atom));
    for (const Concept atom : clauses_.heads[i]) clause.push_back(positive(atom));
    solver.add_clause(std::move(clause));
  }
  std::vector<Lists<std::uint32_t>::Entry> members;
  for (std::uint32_t i = 0; i < clauses_.disjoint_groups.size(); ++i) {
    solver.add_disjoint_group(clauses_.disjoint_groups[i]);
    for (const Concept member : clauses_.disjoint_groups[i]) members.emplace_back(index(member), i);
  }
  disjoint_groups_ = {clauses_.concept_count, members};
}

void Theory::load_restrictions() {
  const auto add = [&](auto& lists, const auto& restriction) {
    lists.push(index(restriction.trigger), restriction);
    flags_[index(restriction.trigger)] |= restricts;
    look_for(restriction.filler, restriction.role);
  };
  for (const Universal& universal : clauses_.universals) add(universals_, universal);
  for (const Restriction& restriction : clauses_.at_least) add(at_least_, restriction);
  for (const Restriction& restriction : clauses_.at_most) add(at_most_, restriction);
  for (const clauses::Loop& loop : clauses_.loops) loops_[index(loop.role) / 2] = loop.name;

  std::vector<Lists<Role>::Entry> disjoint;
  for (const auto& [first, second] : clauses_.disjoint_roles) {
    for (const auto& [a, b] : {std::pair(first, second), std::pair(second, first)}) {
      disjoint.emplace_back(index(a), b);
      disjoint.emplace_back(index(inverse(a)), inverse(b));
    }
  }
  disjoint_with_ = {clauses_.role_count(), disjoint};
}

void Theory::group_global_restrictions() {
  flags_[index(clauses::top)] &= ~restricts;
  UnionFind related(clauses_.properties.size());
  for (std::uint32_t role = 0; role < clauses_.role_count(); ++role) {
    for (const Role super : clauses_.super_roles[role]) related.unite(role / 2, index(super) / 2);
  }
  for (std::uint32_t property = 0; property < clauses_.properties.size(); ++property)
    families_.push_back(related.find(property));
  std::vector<Lists<Restriction>::Entry> entries;
  for (const Restriction& bound : at_most(clauses::top)) entries.emplace_back(families_[index(bound.role) / 2], bound);
  global_at_most_ = {families_.size(), entries};
}

std::span<const Universal> Theory::all_universals(Label label) {
  const auto [entry, is_new] = all_universals_.try_emplace(label);
  if (is_new) {
    std::ranges::copy_if(clauses_.universals, std::back_inserter(entry->second), [&](const Universal& universal) {
      return universal.trigger != clauses::top && labels.implies(label, universal.role);
    });
  }
  return entry->second;
}

std::span<const Universal> Theory::global_universals(Label label) {
  const auto [entry, is_new] = global_universals_.try_emplace(label);
  if (is_new) {
    std::ranges::copy_if(universals(clauses::top), std::back_inserter(entry->second),
                         [&](const Universal& universal) { return labels.implies(label, universal.role); });
  }
  return entry->second;
}

SharedType Theory::make_type(std::span<const Concept> sorted) const {
  if (on_type) on_type(sorted);
  const auto least = std::ranges::find_if(sorted, [&](Concept name) { return is_derivable_nominal(name); });
  return std::make_shared<Type>(Type{{sorted.begin(), sorted.end()}, least == sorted.end() ? none<Concept> : *least});
}

const Outlook& Theory::outlook(const Type& type, Label label) {
  if (std::exchange(type.outlook_version, version_) != version_) type.outlooks.clear();
  if (const auto known = std::ranges::find(type.outlooks, label, &Outlook::label); known != type.outlooks.end()) {
    return *known;
  }
  Outlook& result = type.outlooks.emplace_back(Outlook{label});
  const auto copy_applicable = [&](const auto& restrictions, auto& found) {
    std::ranges::copy_if(restrictions, std::back_inserter(found),
                         [&](const auto& one) { return labels.implies(label, one.role); });
  };
  if (type.has(clauses::top)) {
    append(result.universals, global_universals(label));
    copy_applicable(global_at_most(labels.members(label)[0]), result.at_most);
  }
  for (const Concept name : type.concepts) {
    if (!has_restrictions(name)) continue;
    copy_applicable(universals(name), result.universals);
    copy_applicable(at_most(name), result.at_most);
  }
  return result;
}

void Theory::find_inert_fillers() {
  for (const Restriction& existential : clauses_.at_least) {
    const Concept filler = existential.filler;
    if (index(filler) >= clauses_.named_end() && flags_[index(filler)] == 0 && disjoint_groups(filler).empty())
      flags_[index(filler)] = inert;
  }
  for (const Restriction& bound : clauses_.at_most) flags_[index(bound.filler)] &= ~inert;
  for (const clauses::Loop& loop : clauses_.loops) flags_[index(loop.name)] &= ~inert;
  for (const Concept name : clauses_.joined_concepts()) flags_[index(name)] &= ~inert;
  std::vector<Lists<std::uint32_t>::Entry> entries;
  for (std::uint32_t i = 0; i < clauses_.bodies.size(); ++i) {
    for (const Concept atom : clauses_.bodies[i]) {
      if (!is_inert(atom)) continue;
      // Two that are given together must not complete one body.
      if (!entries.empty() && entries.back().second == i) {
        flags_[index(atom)] &= ~inert;
      } else {
        entries.emplace_back(index(atom), i);
      }
    }
  }
  implications_ = {clauses_.concept_count, entries};
}

bool Theory::admits(const Type& type, Concept filler) const {
  const auto has = [&](Concept name) { return type.has(name); };
  const auto stays_true = [&](std::uint32_t i) {
    const auto holds = [&](Concept atom) { return atom == filler || has(atom); };
    return !std::ranges::all_of(clauses_.bodies[i], holds) || std::ranges::any_of(clauses_.heads[i], has);
  };
  return filler == clauses::top || has(filler) ||
         (is_inert(filler) && std::ranges::all_of(implications_[index(filler)], stays_true));
}

// What a choice commits to, from the least to the most likely to need repair later.
void Theory::assign_costs() {
  enum : std::uint8_t { named_class = 1, new_neighbour = 2, old_neighbours = 4, merging = 8, identity = 16 };
  std::vector<std::uint8_t> costs(clauses_.concept_count);
  for (std::uint32_t i = 0; i < costs.size(); ++i) {
    const Concept name = id_at<Concept>(i);
    if (clauses_.is_named(name)) costs[i] |= named_class;
    if (!at_least(name).empty()) costs[i] |= new_neighbour;
    if (!clauses_.is_named(name) && !universals(name).empty()) costs[i] |= old_neighbours;
    if (!at_most(name).empty()) costs[i] |= merging;
    if (is_nominal(name)) costs[i] |= identity;
  }
  // Two steps reach from a defined class through its definition to the restrictions.
  for (int step = 0; step < 2; ++step) {
    for (std::uint32_t i = 0; i < clauses_.bodies.size(); ++i) {
      if (clauses_.bodies[i].size() != 1 || clauses_.heads[i].size() != 1) continue;
      if (!clauses_.is_named(clauses_.heads[i][0]))
        costs[index(clauses_.bodies[i][0])] |= costs[index(clauses_.heads[i][0])];
    }
  }
  for (std::uint32_t i = 0; i < costs.size(); ++i) solver.set_cost(id_at<Concept>(i), costs[i]);
}

Concept Theory::fresh(std::uint8_t flags) {
  const Concept name = solver.add_concept();
  flags_.resize(index(name) + 1);
  flags_.back() = flags;
  if ((flags & about_parent) == 0) solver.set_rare(name);
  universals_.resize(flags_.size());
  at_least_.resize(flags_.size());
  roles_towards_.resize(flags_.size());
  at_most_.resize(flags_.size());
  return name;
}

Literal Theory::not_all_of(std::span<const Concept> names) {
  if (names.size() == 1) return negative(names[0]);
  const auto [entry, is_new] = denials_.try_emplace({names.begin(), names.end()});
  if (!is_new) return positive(entry->second);
  const Concept guard = entry->second = fresh();
  Literals clause;
  for (const Concept name : names) clause.push_back(negative(name));
  wishes_.emplace(positive(guard), clause);
  clause.push_back(negative(guard));
  solver.add_clause(std::move(clause));
  return positive(guard);
}

bool Theory::solve(std::span<const Literal> request) {
  std::span<const Literal> wishes;
  for (const Literal literal : request) {
    const auto known = is_original(concept_of(literal)) ? wishes_.end() : wishes_.find(literal);
    if (known != wishes_.end()) wishes = known->second;
  }
  // A proof is quicker without them.
  if (!wishes.empty() && !solver.solve(request)) return false;
  if (!gives_names_ || contains(request, positive(exempt_))) return solver.solve(request, wishes);
  Literals assumptions{negative(exempt_)};
  append(assumptions, request);
  while (solver.solve(assumptions, wishes)) {
    if (!name_another(solver.type())) return true;
  }
  return false;
}

void Theory::add_lemma(Literals clause) {
  sort_unique(clause);
  if (!lemmas_.insert(clause).second) return;
  if (solver.on_event) solver.on_event(TypeSolver::Event::conflict, clause);
  solver.add_clause(std::move(clause));
}

void Theory::add_universal(const Universal& universal) {
  universals_.push(index(universal.trigger), universal);
  flags_[index(universal.trigger)] |= restricts;
  ++version_;
  if (const Concept self = find_loop(universal.role); self != none<Concept>) {
    solver.add_clause({negative(universal.trigger), negative(self), positive(universal.filler)});
  }
}

Concept Theory::parent_role(Role role) {
  if (parent_roles_[index(role)] != none<Concept>) return parent_roles_[index(role)];
  const Concept name = parent_roles_[index(role)] = fresh(about_parent);
  parent_role_meanings_.emplace(name, role);
  for (const Role other : disjoint_with_[index(role)]) {
    const Concept clash = find_parent_role(other);
    if (clash != none<Concept>) solver.add_clause({negative(name), negative(clash)});
  }
  for (const Role super : clauses_.super_roles[index(role)]) {
    solver.add_clause({negative(name), positive(parent_role(super))});
  }
  return name;
}

Concept Theory::parent_concept(Concept name) {
  Concept& known = definition({Definition::parent_concept, index(name), 0, 0});
  if (known == none<Concept>) {
    known = fresh(about_parent);
    parent_concept_meanings_.emplace(known, name);
  }
  return known;
}

Concept Theory::find_parent_concept(Concept name) const {
  const auto known = definitions_.find(Key{Definition::parent_concept, index(name), 0, 0});
  return known == definitions_.end() ? none<Concept> : known->second;
}

Role Theory::role_of_parent_role(Concept name) const {
  const auto known = parent_role_meanings_.find(name);
  return known == parent_role_meanings_.end() ? none<Role> : known->second;
}

Concept Theory::concept_of_parent_concept(Concept name) const {
  const auto known = parent_concept_meanings_.find(name);
  return known == parent_concept_meanings_.end() ? none<Concept> : known->second;
}

Concept Theory::if_parent_role(Role role, Literal literal) {
  Concept& known = definition({Definition::guard, index(role), index(literal), 0});
  if (known == none<Concept>) {
    known = fresh(about_parent);
    solver.add_clause({negative(known), negative(parent_role(role)), literal});
  }
  return known;
}

// The same implications that the normaliser spells out for the loops that it foresees.
Concept Theory::loop(Role role) {
  if (find_loop(role) != none<Concept>) return find_loop(role);
  const Concept name = loops_[index(role) / 2] = fresh();
  look_for(name, role);
  look_for(name, inverse(role));
  for (const Role other : disjoint_with_[index(role)]) {
    if (find_loop(other) != none<Concept>) solver.add_clause({negative(name), negative(find_loop(other))});
  }
  for (std::size_t trigger = 0; trigger < flags_.size(); ++trigger) {
    for (const Universal& universal : universals_[trigger]) {
      if (find_loop(universal.role) != name) continue;
      solver.add_clause({negative(universal.trigger), negative(name), positive(universal.filler)});
    }
  }
  for (const Role super : clauses_.super_roles[index(role)]) solver.add_clause({negative(name), positive(loop(super))});
  return name;
}

}  // namespace sequoia::search
