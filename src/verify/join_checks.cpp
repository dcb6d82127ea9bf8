#include "verify/join_checks.hpp"

namespace sequoia::verify {
namespace {

using Atom = clauses::Rule::Atom;
using Values = std::vector<std::uint32_t>;
using clauses::unbound;

// Tries every way to match the body, an atom with a bound individual first.
class RuleCheck {
 public:
  RuleCheck(const clauses::ClauseSet& clauses, const Individuals& individuals, const clauses::Rule& rule)
      : clauses_(clauses), individuals_(individuals), rule_(rule) {}

  bool run() {
    std::vector<const Atom*> body;
    for (const Atom& atom : rule_.body) body.push_back(&atom);
    match(body, rule_.start);
    return has_all_values_;
  }

 private:
  void match(std::vector<const Atom*> atoms, Values values) {
    if (atoms.empty())
      return require(std::ranges::any_of(rule_.head, [&](const Atom& atom) { return holds(atom, values); }), "a rule");
    const auto is_bound = [&](std::uint32_t variable) { return values[variable] != unbound; };
    auto next = std::ranges::find_if(atoms, [&](const Atom* atom) {
      return atom->kind != Atom::Kind::test &&
             (is_bound(atom->variables[0]) || (atom->kind == Atom::Kind::link && is_bound(atom->variables[1])));
    });
    // The tests come last, and in their order.
    if (next == atoms.end()) next = atoms.begin();
    const Atom& atom = **next;
    const std::uint32_t first = atom.variables.empty() ? 0 : atom.variables[0];
    if (atom.kind != Atom::Kind::test && !is_bound(first) &&
        (atom.kind == Atom::Kind::value || !is_bound(atom.variables[1]))) {
      for (values[first] = 0; values[first] < individuals_.all.size(); ++values[first]) match(atoms, values);
      return;
    }
    atoms.erase(next);
    if (atom.kind == Atom::Kind::test) return match_test(atom, atoms, values);

    const bool backwards = !is_bound(first);
    const std::uint32_t other = atom.variables[backwards ? 0 : 1];
    const std::uint32_t given = values[other];
    for (const std::uint32_t value : partners(atom, values[atom.variables[backwards ? 1 : 0]], backwards)) {
      values[other] = value;
      if (given == unbound || given == value) match(atoms, values);
    }
  }

  void match_test(const Atom& test, const std::vector<const Atom*>& rest, Values values) {
    Values arguments;
    for (const std::uint32_t variable : test.variables) arguments.push_back(values[variable]);
    if (!clauses_.calculator->passes(test.symbol, arguments)) return;
    for (std::size_t i = 0; i < arguments.size(); ++i) values[test.variables[i]] = arguments[i];
    match(rest, std::move(values));
  }

  Values partners(const Atom& atom, std::uint32_t individual, bool backwards) const {
    const auto role = id_at<Role>(atom.symbol);
    if (atom.kind == Atom::Kind::link) return individuals_.reached(individual, backwards ? inverse(role) : role);
    Values values;
    for (const auto& [value, name] : clauses_.relations[atom.symbol]) {
      if (individuals_.all[individual].has(name)) values.push_back(value);
    }
    return values;
  }

  bool holds(const Atom& atom, const Values& values) {
    const std::uint32_t first = values[atom.variables[0]];
    const std::uint32_t second = values[atom.variables[1]];
    if (atom.kind == Atom::Kind::same) return first == second;
    if (atom.kind == Atom::Kind::link) return individuals_.are_linked(first, id_at<Role>(atom.symbol), second);
    const Concept name = clauses_.concept_for(atom.symbol, second);
    has_all_values_ &= name != none<Concept>;
    return name == none<Concept> || individuals_.all[first].has(name);
  }

  const clauses::ClauseSet& clauses_;
  const Individuals& individuals_;
  const clauses::Rule& rule_;
  bool has_all_values_ = true;
};

Values values_in(const clauses::Key::Column& column, std::uint32_t id, const clauses::ClauseSet& clauses,
                 const Individuals& individuals) {
  if (column.role == none<Role>) return column.values_among(individuals.all[id].type);
  Values values = individuals.reached(id, column.role);
  std::erase_if(values, [&](std::uint32_t other) { return !individuals.all[other].has(clauses.named); });
  return values;
}

}  // namespace

Individuals::Individuals(std::span<const Element> elements) : all(elements) {
  for (std::uint32_t id = 0; id < all.size(); ++id) {
    for (const Element::Neighbour& neighbour : all[id].neighbours) {
      if (neighbour.element >= all.size()) continue;
      for (const Role role : *neighbour.roles) links_.emplace(id, role, neighbour.element);
    }
  }
}

Values Individuals::reached(std::uint32_t subject, Role role) const {
  Values objects;
  const auto end = links_.upper_bound({subject, role, UINT32_MAX});
  for (auto link = links_.lower_bound({subject, role, 0}); link != end; ++link) objects.push_back(std::get<2>(*link));
  return objects;
}

// The members are split into groups by one column after another. No two may be left together.
void check_keys(const clauses::ClauseSet& clauses, const Individuals& individuals) {
  for (const clauses::Key& key : clauses.keys) {
    std::set<Values> groups;
    Values members;
    for (std::uint32_t id = 0; id < individuals.all.size(); ++id) {
      if (individuals.all[id].has(key.members) && individuals.all[id].has(clauses.named)) members.push_back(id);
    }
    if (members.size() > 1) groups.insert(members);
    for (const clauses::Key::Column& column : key.columns) {
      for (const Values& group : std::exchange(groups, {})) {
        std::map<std::uint32_t, Values> holders;
        for (const std::uint32_t id : group) {
          for (const std::uint32_t value : values_in(column, id, clauses, individuals)) holders[value].push_back(id);
        }
        for (const auto& [value, together] : holders) {
          if (together.size() > 1) groups.insert(together);
        }
      }
    }
    require(groups.empty(), "a key");
  }
}

bool check_rules(const clauses::ClauseSet& clauses, const Individuals& individuals) {
  bool has_all_values = true;
  for (const clauses::Rule& rule : clauses.rules) has_all_values &= RuleCheck(clauses, individuals, rule).run();
  return has_all_values;
}

}  // namespace sequoia::verify
