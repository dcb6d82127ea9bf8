// The unsatisfiable classes of an ontology, explained one at a time and with the root causes first.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "questions/explain.hpp"

namespace sequoia::questions {

struct Unsatisfiable {
  owl::Term name;
  std::vector<owl::Term> axioms;
  owl::Term because_of = none<owl::Term>;  // The root that it goes back to, unless it is one.
};

// In the order of their IRIs, and without a change to the store. Nothing if the ontology is inconsistent.
std::optional<std::vector<owl::Term>> unsatisfiable_classes(const owl::Terms& terms, std::span<const owl::Term> axioms,
                                                            const reasoner::Options& options,
                                                            owl::Omissions& omissions);

class RootFinder {
 public:
  // The classes are all the unsatisfiable ones. The store and the explainer must outlive it.
  RootFinder(const owl::Terms& terms, std::span<const owl::Term> axioms, std::vector<owl::Term> classes,
             Explainer& explainer);

  // Nothing once there is no more.
  std::optional<Unsatisfiable> next_root();
  // The other classes, each after the one that it depends on. All roots must have been taken.
  std::optional<Unsatisfiable> next_consequence();

 private:
  // One class is empty if another is.
  struct Link {
    owl::Term other;
    owl::Term axiom;  // The one that says so, or none<Term> if it takes a whole explanation.
    bool is_parent;   // Whether it makes the one a subclass of the other.
  };
  enum class Stage { unseen, following_links, candidate };
  struct Entry {
    std::vector<Link> needs;
    std::vector<Link> dependents;
    Stage stage = Stage::unseen;
    std::vector<owl::Term> axioms;  // Its explanation, once that is known.
    owl::Term root = none<owl::Term>;
    Link cause{};  // The next class on the way to the root.

    bool is_settled() const { return root != none<owl::Term>; }
  };

  void link(owl::Term name, owl::Term expression, owl::Term axiom, bool is_parent);
  owl::Term first_to_look_at(owl::Term name);
  owl::Term find_cause(owl::Term name);
  void settle(owl::Term name, owl::Term root);

  const owl::Terms& terms_;
  Explainer& explainer_;
  std::map<owl::Term, Entry> entries_;
  std::vector<owl::Term> pending_;       // A stack.
  std::vector<owl::Term> consequences_;  // In the order in which they were settled.
  std::size_t taken_consequences_ = 0;
};

}  // namespace sequoia::questions
