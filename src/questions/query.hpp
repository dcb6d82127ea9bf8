// The named classes and individuals that stand in some relation to a class expression.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "owl/omissions.hpp"
#include "questions/relatives.hpp"
#include "reasoner/options.hpp"

namespace sequoia::questions {

struct Query {
  // Subclasses are satisfiable. Subclasses and superclasses include the equivalents, unless `direct`.
  Relatives relatives = Relatives::subclasses;
  // Only the classes with no named one between, or the instances of no named class that is strictly below.
  bool direct = false;
};

struct Reply {
  bool consistent = true;           // If not, nothing is listed.
  std::vector<owl::Term> entities;  // In the order of their IRIs.
  owl::Omissions omissions;         // If any, more may hold.
};

class Inquiry {
 public:
  // The store and the axioms must outlive it. It adds terms to the store.
  Inquiry(owl::Terms& terms, std::span<const owl::Term> axioms, Query query, const reasoner::Options& options = {});
  ~Inquiry();

  // Many expressions cost little more than one, and each gets the reply that it would get alone.
  std::vector<Reply> ask(std::span<const owl::Term> expressions);

 private:
  class Round;

  const Round& without_definitions();
  void ask_together(std::span<const owl::Term> expressions, std::span<const std::size_t> chosen,
                    std::vector<Reply>& replies);
  bool widens_rules(owl::Term expression) const;

  owl::Terms& terms_;
  std::span<const owl::Term> axioms_;
  Query query_;
  reasoner::Options options_;
  bool has_rules_;
  std::vector<bool> mentioned_;  // By term, if there are rules: whether the axioms have it.
  std::unique_ptr<Round> without_definitions_;
};

}  // namespace sequoia::questions
