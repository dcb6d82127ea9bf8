// Copies terms into another store.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "owl/terms.hpp"

namespace sequoia::owl {

class Copier {
 public:
  Copier(const Terms& from, Terms& to) : from_(from), to_(to) {}

  Term operator()(Term term) {
    if (const auto known = copies_.find(term); known != copies_.end()) return known->second;
    const Kind kind = from_.kind(term);
    std::vector<Term> operands;
    for (const Term operand : from_.operands(term)) operands.push_back((*this)(operand));
    const Term copy = is_leaf(kind) ? to_.leaf(kind, from_.text(term)) : to_.make(kind, operands);
    copies_.emplace(term, copy);
    return copy;
  }

 private:
  const Terms& from_;
  Terms& to_;
  absl::flat_hash_map<Term, Term> copies_;
};

}  // namespace sequoia::owl
