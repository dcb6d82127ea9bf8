// Hyper on DL4, which has a premise for each of n + 1 neighbours:
//
//           A(x) ∧ S(x,z1) ∧ … ∧ S(x,zn+1) → ⋁ zi ≈ zj
//
// Its conclusions are many and long, and every further neighbour multiplies them. So it waits until Succ and Pred have
// told what is certain about the successors, and first gets rid of those that are not needed.
//
// With A ⊑ ≥2 r.Canine and A ⊑ ≥2 r.Tooth, there are four successors. But canines are teeth, and nothing says which two
// teeth the second pair is. So it may as well be the first: the canines *stand in* for it, and two successors are left.

#include <algorithm>
#include <numeric>

#include "saturation/general/rules.hpp"

namespace sequoia::saturation::general {
namespace {

// Steps to the next ascending choice of positions below `total`. False after the last.
bool next_subset(std::vector<std::size_t>& chosen, std::size_t total) {
  for (std::size_t i = chosen.size(); i-- > 0;) {
    if (chosen[i] + chosen.size() - i < total) {
      std::iota(chosen.begin() + static_cast<std::ptrdiff_t>(i), chosen.end(), chosen[i] + 1);
      return true;
    }
  }
  return false;
}

class Counting {
 public:
  Counting(Structure& structure, Context& context)
      : structure_(structure), context_(context), counts_(*context.counts) {}

  void run() {
    counts_.is_waiting = false;
    for (const AtLeast* restriction : std::exchange(counts_.new_restrictions, {})) choose_witnesses(*restriction);
    for (auto& [bound, done] : counts_.bounds) {
      const std::span<const Term> terms = context_.neighbours_along(bound->role);
      std::vector<Term> earlier;
      for (std::size_t i = 0; i < terms.size() && done < terms.size(); ++i) {
        if (!is_needed(terms[i])) continue;
        if (i >= done) merge_some(*bound, terms[i], earlier);
        earlier.push_back(terms[i]);
      }
      done = terms.size();
    }
  }

 private:
  bool is_needed(Term term) const { return !is_successor(term) || structure_.is_needed(context_, term); }

  // Stand-ins take the first places among the witnesses, and the others differ from them.
  void choose_witnesses(const AtLeast& restriction) {
    const std::vector<Term> witnesses = structure_.witnesses_of(restriction);
    Counts::Family& family = counts_.families[restriction.family];
    while (family.chosen < witnesses.size()) {
      const Term witness = witnesses[family.chosen++];
      const Term stand_in = family.is_fixed ? none<Term> : find_stand_in(restriction, family.stand_ins);
      if (stand_in != none<Term>) {
        if (is_successor(stand_in)) borrow(stand_in, restriction);
        family.stand_ins.push_back(stand_in);
        context_.successors[witness].is_replaced = true;
        continue;
      }
      family.is_fixed = true;
      for (const Term other : family.stand_ins) {
        structure_.draft({structure_.guard(witness), Literal::inequality(witness, other)});
        structure_.conclude(context_, Rule::Hyper);
      }
    }
  }

  // The filler may be known only in the context of the successor. Stated here, it passes to whatever that is merged
  // into.
  void borrow(Term successor, const AtLeast& restriction) {
    counts_.families[structure_.restriction_of(successor).family].is_fixed = true;
    if (restriction.filler == none<Concept>) return;
    structure_.draft({Literal::atom(restriction.filler, successor)});
    structure_.conclude(context_, Rule::Hyper);
  }

  // A neighbour that certainly exists, fits the restriction, and differs from the stand-ins so far. The one of which
  // most is known is the likeliest to serve for other restrictions too.
  Term find_stand_in(const AtLeast& restriction, std::span<const Term> so_far) {
    const auto can_stand_in = [&](Term term) {
      if (term == x || !is_needed(term) || !context_.knows(Literal::atom(restriction.role_of_stand_ins, term), true))
        return false;
      if (term != y && (structure_.restriction_of(term).family == restriction.family ||
                        !context_.knows(structure_.guard(term), false)))
        return false;
      return std::ranges::all_of(
          so_far, [&](Term other) { return other != term && context_.knows(Literal::inequality(term, other), true); });
    };
    const auto known_about = [&](Term term) {
      return term == y ? SIZE_MAX : context_.successors.at(term).atoms.size();
    };
    Term best = none<Term>;
    for (const Term term : context_.neighbours_along(restriction.role_of_stand_ins)) {
      structure_.budget.spend(4);
      if (can_stand_in(term) && (best == none<Term> || known_about(term) > known_about(best))) best = term;
    }
    return best;
  }

  // Once for each set of the latest neighbour and n earlier ones: its orderings all give the same clause.
  void merge_some(const AtMost& bound, Term latest, std::span<const Term> earlier) {
    if (earlier.size() < bound.count) return;
    std::vector<std::size_t> chosen(bound.count);
    std::iota(chosen.begin(), chosen.end(), 0);
    do {
      stop_if_asked(structure_.setting.progress);
      structure_.budget.spend(chosen.size() * chosen.size());
      std::vector<Literal>& draft = structure_.draft({Literal::atom(bound.trigger, x).wanted()});
      structure_.want_neighbour(bound.role, latest);
      for (std::size_t i = 0; i < chosen.size(); ++i) {
        const Term term = earlier[chosen[i]];
        structure_.want_neighbour(bound.role, term);
        draft.push_back(Literal::equality(term, latest));
        for (std::size_t j = 0; j < i; ++j) draft.push_back(Literal::equality(term, earlier[chosen[j]]));
      }
      structure_.conclude(context_, Rule::Hyper);
    } while (next_subset(chosen, earlier.size()));
  }

  Structure& structure_;
  Context& context_;
  Counts& counts_;
};

}  // namespace

Counts& await_counting(Structure& structure, Context& context) {
  if (!context.counts) context.counts = std::make_unique<Counts>();
  if (!std::exchange(context.counts->is_waiting, true)) structure.agenda.push(context);
  return *context.counts;
}

void apply_counting(Structure& structure, Context& context) { Counting(structure, context).run(); }

}  // namespace sequoia::saturation::general
