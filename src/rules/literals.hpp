// The literals that the variables of rules range over, and the tests on them.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <set>
#include <string>
#include <vector>

#include "clauses/rule.hpp"
#include "datatypes/cells.hpp"
#include "rules/built_ins.hpp"
#include "support/union_find.hpp"

namespace sequoia::rules {

class Literals final : public clauses::Calculator {
 public:
  Literals(owl::Terms& terms, std::span<const owl::Term> axioms, const Limits& limits);

  // The number of the first literal with the same value.
  std::uint32_t number(owl::Term literal);
  // Those that a model can be forced to give the property, and those that a rule is able to give it.
  std::vector<owl::Term> possible_values(owl::Term property);
  std::vector<owl::Term> assignable_values(owl::Term property);
  // The possible ones, and any other that is mentioned and that a rule could copy or compute.
  std::vector<owl::Term> inferable_values(owl::Term property);

  // For a rule that compares a value of the property with others. The literal may be none<Term>.
  void check_comparison(owl::Term rule, owl::Term property, owl::Term literal);
  // The atom is a BuiltInAtom that is supported, or a DataRangeAtom.
  std::uint32_t add_test(owl::Term rule, owl::Term atom, bool is_negated);
  void add_head(owl::Term rule, std::uint32_t relation, owl::Term property) { heads_[relation] = {rule, property}; }

  bool passes(std::uint32_t test, std::span<std::uint32_t> arguments) override;
  void miss(std::uint32_t relation, std::uint32_t value) override;

  // Trivial axioms, with which the values that were missed are assignable.
  std::vector<owl::Term> missed_values() const;
  // A rule that has missed one, or none<Term>.
  owl::Term hungry_rule() const { return missed_.empty() ? none<owl::Term> : heads_.at(missed_.begin()->first).rule; }
  // The rules with a test that could not be decided.
  const std::set<owl::Term>& doubtful_rules() const { return doubtful_; }

 private:
  struct Test {
    owl::Term rule;
    bool is_negated;
    const BuiltIn* built_in = nullptr;
    std::optional<datatypes::Cells> range = {};
  };
  struct Head {
    owl::Term rule;
    owl::Term property;
  };
  // Of the data properties that axioms relate to each other.
  struct Family {
    std::vector<owl::Term> asserted;
    std::vector<owl::Term> in_restrictions;
    bool has_restrictions = false;
    bool may_be_narrow = false;    // Whether its ranges might leave so few values that one is forced.
    bool is_set_by_rules = false;  // To the value of a variable.
  };

  void read(owl::Term term);
  bool can_be_forced(owl::Term literal);
  Family& family_of(owl::Term property) { return families_[related_.find(index(property))]; }
  Truth evaluate_test(const Test& test, std::span<std::uint32_t> arguments);

  owl::Terms& terms_;
  owl::Omissions reported_elsewhere_;
  datatypes::DatatypeMap map_;
  datatypes::Definitions definitions_;
  UnionFind related_;
  absl::flat_hash_map<std::uint32_t, Family> families_;
  std::vector<owl::Term> mentioned_;  // With those that rules have made.
  std::set<owl::Term> enumerated_;
  bool has_finite_strings_ = false;

  absl::flat_hash_map<std::string, owl::Term> by_value_;
  absl::flat_hash_map<owl::Term, owl::Term> first_with_value_;
  std::deque<Test> tests_;
  absl::flat_hash_map<std::uint32_t, Head> heads_;
  std::set<std::pair<std::uint32_t, std::uint32_t>> missed_;
  std::set<owl::Term> doubtful_;
};

}  // namespace sequoia::rules
