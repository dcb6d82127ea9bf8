// The rules of table 2. Each has a file in rules/, which draws its premises over its conclusion.
//
// A clause is the given premise once, when it becomes active, and meets the clauses that became active before it.
#pragma once

#include <vector>

#include "saturation/general/context.hpp"
#include "saturation/general/structure.hpp"

namespace sequoia::saturation::general {

void apply_core(Structure& structure, Context& context);

// For an atom that is maximal in the context for the first time.
void apply_hyper(Structure& structure, Context& context, Literal atom);

// Hyper on at-most restrictions. The first puts it on the agenda, and gives the place to note what it is to do.
Counts& await_counting(Structure& structure, Context& context);
void apply_counting(Structure& structure, Context& context);

// The second half of Hyper and of Pred.
void resolve(Structure& structure, const Clause& given, Literal maximal);

void apply_eq(Structure& structure, const Clause& given, Literal maximal);
// Whether the rule takes the literal out of a conclusion.
bool apply_ineq(Structure& structure, Literal literal);
void apply_factor(Structure& structure, const Clause& given, Literal maximal);

// Sorts the literals and cuts the false ones. False if a unit or the form of the clause makes it redundant.
bool simplify(const Context& context, std::vector<Literal>& literals);
// Lets a new clause make later ones redundant.
void remember(const Clause& clause);
// Removes the given clause, and returns true, or else removes the active clauses that it makes redundant.
bool apply_elim(Structure& structure, Clause& given);

// Along every edge that supplies the clause, or along one that does.
void apply_pred(Structure& structure, const Clause& given);
void apply_pred(Structure& structure, const Clause& clause, Edge edge);

void apply_succ(Structure& structure, Context& context, Term f);

}  // namespace sequoia::saturation::general
