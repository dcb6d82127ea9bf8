#include "saturation/general/clause_index.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <span>

namespace sequoia::saturation::general {
namespace {

using clauses::ClauseSet;
using clauses::Restriction;

template <typename Value>
using Entries = std::vector<typename Lists<Value>::Entry>;

class Indexer {
 public:
  explicit Indexer(const ClauseSet& set) : set_(set) {}

  ClauseIndex run() {
    add_symbols();
    add_claims();
    add_implications();
    add_groups();
    for (const clauses::Universal& universal : set_.universals) add_universal(universal);
    for (const Restriction& restriction : set_.at_most) add_at_most(restriction);
    add_at_least();
    add_role_clauses();
    file_by_trigger();
    return std::move(result_);
  }

 private:
  Concept fresh_concept() {
    result_.concepts.emplace_back();
    return id_at<Concept>(result_.concepts.size() - 1);
  }

  // Notes that the concept stands in a body, and gives the key to file the clause under.
  std::uint32_t in_body(Concept trigger) {
    result_.concepts[index(trigger)].is_trigger = true;
    return index(trigger);
  }

  void add_symbols() {
    result_.concepts.resize(set_.concept_count);
    for (std::uint32_t i = clauses::first_named_concept; i < set_.named_end(); ++i) {
      result_.concepts[i].is_named = true;
    }
    result_.roles.resize(set_.role_count());
    for (std::uint32_t i = 0; i < set_.role_count(); ++i) result_.roles[i].leads_to_values = set_.leads_to_values[i];
    for (const clauses::Loop& loop : set_.loops) set_loop(loop.role, loop.name);
  }

  void set_loop(Role role, Concept loop) {
    result_.roles[index(role)].loop = loop;
    result_.roles[index(inverse(role))].loop = loop;
  }

  void add_claims() {
    for (const auto& [implication, name] : set_.definitions) {
      if (result_[name].claim != none<Concept>) continue;
      const Concept claim = fresh_concept();
      result_.concepts[index(name)].claim = claim;
      result_.concepts[index(claim)].claimed = name;
      add_implication({&claim, 1}, {&name, 1});
    }
  }

  // Heads claim, and bodies do not. It is the other way round for a class in its own definition.
  void add_implications() {
    auto next = set_.definitions.begin();
    std::vector<Concept> body;
    std::vector<Concept> head;
    for (std::uint32_t i = 0; i < set_.bodies.size(); ++i) {
      const Concept defined = next != set_.definitions.end() && next->implication == i ? next++->name : none<Concept>;
      body.clear();
      head.clear();
      for (const Concept name : set_.bodies[i]) body.push_back(name == defined ? result_.claim_of(name) : name);
      for (const Concept name : set_.heads[i]) head.push_back(name == defined ? name : result_.claim_of(name));
      add_implication(body, head);
    }
  }

  void add_implication(std::span<const Concept> body, std::span<const Concept> head) {
    if (body.size() == 1 && head.size() == 1) {
      consequences_.emplace_back(in_body(body[0]), head[0]);
      return;
    }
    for (std::size_t i = 0; i < body.size(); ++i)
      joins_.emplace_back(in_body(body[i]), Join{body[(i + 1) % body.size()], result_.bodies.size()});
    result_.bodies.push_back(body);
    result_.heads.push_back(head);
  }

  void add_groups() {
    for (std::uint32_t group = 0; group < set_.disjoint_groups.size(); ++group) {
      for (const Concept member : set_.disjoint_groups[group]) groups_.emplace_back(in_body(member), group);
    }
  }

  void add_propagation(const Propagation& propagation) {
    propagations_.emplace_back(in_body(propagation.trigger), propagation);
    result_.roles[index(propagation.role)].is_trigger = true;
  }

  void add_universal(const clauses::Universal& universal) {
    Propagation propagation{universal.trigger, universal.role, std::nullopt};
    if (universal.filler != clauses::bottom) propagation.head = Literal::atom(result_.claim_of(universal.filler), x);
    add_propagation(propagation);
  }

  // The role S_B of DL4, with S(z,x) ∧ B(x) → S_B(z,x).
  Role qualified_role(Role role, Concept filler) {
    if (filler == clauses::top) return role;
    const auto [entry, is_new] = qualified_.try_emplace({role, filler}, id_at<Role>(result_.roles.size()));
    const Role qualified = entry->second;
    if (!is_new) return qualified;
    result_.roles.resize(result_.roles.size() + 2);
    add_propagation({filler, inverse(role), Literal::atom(inverse(qualified), x)});
    if (const Concept loop = result_[role].loop; loop != none<Concept>) {
      set_loop(qualified, fresh_concept());
      add_implication(std::array{loop, filler}, std::array{result_[qualified].loop});
    }
    return qualified;
  }

  void add_at_most(const Restriction& restriction) {
    const Concept trigger = restriction.trigger;
    const Role role = qualified_role(restriction.role, restriction.filler);
    at_most_.emplace_back(in_body(trigger), AtMost{trigger, role, restriction.count});
    RoleInfo& info = result_.roles[index(role)];
    if (!info.is_counted && info.loop != none<Concept>) counted_loops_.emplace_back(in_body(info.loop), role);
    info.is_trigger = info.is_counted = true;
  }

  // Successors that nothing can count may be copied at will, so one stands for them all. A bound on the inverse
  // matters too: by merging a neighbour into its predecessor, a successor can add a counted role to the edge.
  std::vector<bool> roles_that_can_be_counted() const {
    std::vector<bool> bounded(set_.role_count());
    for (const Restriction& bound : set_.at_most)
      bounded[index(bound.role)] = bounded[index(inverse(bound.role))] = true;
    std::vector<bool> result(set_.role_count());
    for (std::uint32_t role = 0; role < set_.role_count(); ++role) {
      result[role] = std::ranges::any_of(set_.super_roles[role], [&](Role super) { return bounded[index(super)]; });
    }
    return result;
  }

  void add_at_least() {
    const std::vector<bool> countable = roles_that_can_be_counted();
    std::vector<Restriction> sorted = set_.at_least;
    for (Restriction& restriction : sorted) {
      if (!countable[index(restriction.role)]) restriction.count = 1;
    }
    const auto family = [](const Restriction& r) { return std::pair(r.role, r.filler); };
    std::ranges::stable_sort(sorted, {}, [&](const Restriction& r) { return std::pair(family(r), r.count); });
    for (auto first = sorted.begin(), last = first; first != sorted.end(); first = last) {
      while (last != sorted.end() && family(*last) == family(*first)) ++last;
      add_family({first, last});
    }
  }

  void add_family(std::span<const Restriction> members) {
    const auto family = static_cast<std::uint32_t>(result_.at_least.size());
    const Role role = members.front().role;
    const Concept filler =
        members.front().filler == clauses::top ? none<Concept> : result_.claim_of(members.front().filler);
    for (const Restriction& member : members) {
      const bool has_smaller = result_.at_least.size() > family;
      if (!has_smaller || result_.at_least.back().witnesses != member.count) {
        const Concept trigger = members.size() == 1 ? member.trigger : fresh_concept();
        if (has_smaller) add_implication({&trigger, 1}, {&result_.at_least.back().trigger, 1});
        at_least_.emplace_back(in_body(trigger), result_.at_least.size());
        result_.at_least.push_back({trigger, role, filler, member.count, family, role_of_stand_ins(member)});
      }
      if (members.size() > 1) add_implication({&member.trigger, 1}, {&result_.at_least.back().trigger, 1});
    }
    result_.roles[index(role)].is_existential = true;
    if (filler != none<Concept>) result_.concepts[index(filler)].is_filler = true;
  }

  // Only a restriction that is counted has use for stand-ins. They must claim its filler, as its witnesses would.
  Role role_of_stand_ins(const Restriction& restriction) {
    const bool is_counted = restriction.filler == clauses::top
                                ? result_[restriction.role].is_counted
                                : qualified_.contains({restriction.role, restriction.filler});
    if (!is_counted) return none<Role>;
    const Role role = qualified_role(restriction.role, result_.claim_of(restriction.filler));
    result_.roles[index(role)].is_trigger = true;
    return role;
  }

  void add_role_clauses() {
    Entries<Role> disjoint;
    for (const auto& [a, b] : set_.disjoint_roles) {
      for (const auto& [from, to] : {std::pair(a, b), std::pair(b, a)}) {
        disjoint.emplace_back(index(from), to);
        disjoint.emplace_back(index(inverse(from)), inverse(to));
      }
    }
    result_.disjoint_roles = {result_.roles.size(), disjoint};

    Entries<Role> supers;
    for (std::uint32_t sub = 0; sub < set_.role_count(); ++sub) {
      for (const Role super : set_.super_roles[sub]) {
        if (index(super) != sub && matters(super)) supers.emplace_back(sub, super);
      }
    }
    result_.super_roles = {result_.roles.size(), supers};
  }

  bool matters(Role role) const {
    return result_[role].is_trigger || result_[inverse(role)].is_trigger ||
           !result_.disjoint_roles[index(role)].empty();
  }

  void file_by_trigger() {
    const std::size_t count = result_.concepts.size();
    std::ranges::stable_sort(joins_, {}, [](const auto& entry) { return entry.second.partner; });
    std::ranges::stable_sort(propagations_, {}, [](const auto& entry) { return entry.second.role; });
    result_.consequences = {count, consequences_};
    result_.joins = {count, joins_};
    result_.groups_with = {count, groups_};
    result_.at_least_with = {count, at_least_};
    result_.at_most_with = {count, at_most_};
    result_.propagations_with = {count, propagations_};
    result_.counted_loops_with = {count, counted_loops_};
  }

  const ClauseSet& set_;
  ClauseIndex result_;
  std::map<std::pair<Role, Concept>, Role> qualified_;
  Entries<Concept> consequences_;
  Entries<Join> joins_;
  Entries<std::uint32_t> groups_;
  Entries<std::uint32_t> at_least_;
  Entries<AtMost> at_most_;
  Entries<Propagation> propagations_;
  Entries<Role> counted_loops_;
};

}  // namespace

ClauseIndex index_clauses(const ClauseSet& set) { return Indexer(set).run(); }

std::uint64_t cost_of_indexing(const ClauseSet& set) {
  const std::uint64_t symbols = set.concept_count + set.bodies.total() + set.heads.total() +
                                set.disjoint_groups.total() + set.super_roles.total();
  return 5 * symbols + 20 * (set.at_least.size() + set.at_most.size() + set.universals.size());
}

}  // namespace sequoia::saturation::general
