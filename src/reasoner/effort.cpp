#include "reasoner/effort.hpp"

#include <algorithm>
#include <map>

#include "support/sorted.hpp"

namespace sequoia::reasoner {

void Effort::turn_to(owl::Term name) {
  const std::lock_guard lock(mutex_);
  const auto now = std::chrono::steady_clock::now();
  if (in_work_ != none<owl::Term>) microseconds[index(in_work_)] += (now - since_) / std::chrono::microseconds(1);
  in_work_ = name;
  since_ = now;
}

Blame::Blame(Effort& effort, const normalise::Origins& origins, std::uint32_t concept_count) : effort_(effort) {
  std::vector<Lists<owl::Term>::Entry> entries;
  for (const auto& [name, axiom] : origins) {
    if (index(axiom) < effort.choices.size()) entries.emplace_back(index(name), axiom);
  }
  sort_unique(entries);
  axioms_ = {concept_count, entries};
  for (const auto& [name, axiom] : entries) ++concepts_of_[axiom];
}

// A class may be an alternative in many axioms, so the one that has most of these, and fewest others, is meant.
void Blame::for_choice(std::span<const search::Literal> clause) {
  std::map<owl::Term, std::size_t> votes;
  for (const owl::Term axiom : axioms_behind(clause, true)) ++votes[axiom];
  const auto most = std::ranges::max_element(
      votes, {}, [&](const auto& entry) { return std::pair(entry.second, -concepts_of_.at(entry.first)); });
  if (most != votes.end()) ++effort_.choices[index(most->first)];
}

void Blame::for_conflict(std::span<const search::Literal> clause) {
  std::vector<owl::Term> axioms = axioms_behind(clause, false);
  sort_unique(axioms);
  for (const owl::Term axiom : axioms) ++effort_.conflicts[index(axiom)];
}

std::vector<owl::Term> Blame::axioms_behind(std::span<const search::Literal> clause, bool only_heads) const {
  std::vector<owl::Term> axioms;
  for (const search::Literal literal : clause) {
    const std::uint32_t name = index(search::concept_of(literal));
    if (name < axioms_.size() && !(only_heads && search::is_negative(literal))) append(axioms, axioms_[name]);
  }
  return axioms;
}

}  // namespace sequoia::reasoner
