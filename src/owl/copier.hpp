// Copies terms into another store.
#pragma once

#include <vector>

#include "owl/terms.hpp"

namespace sequoia::owl {

class Copier {
 public:
  Copier(const Terms& from, Terms& to) : from_(from), to_(to), copies_(from.size(), none<Term>) {}

  Term operator()(Term term) {
    Term& copy = copies_[index(term)];
    if (copy != none<Term>) return copy;
    const Kind kind = from_.kind(term);
    if (is_leaf(kind)) return copy = to_.leaf(kind, from_.text(term));
    for (const Term operand : from_.operands(term)) (*this)(operand);
    operands_.clear();
    for (const Term operand : from_.operands(term)) operands_.push_back(copies_[index(operand)]);
    return copy = to_.make(kind, operands_);
  }

 private:
  const Terms& from_;
  Terms& to_;
  std::vector<Term> copies_;
  std::vector<Term> operands_;
};

}  // namespace sequoia::owl
