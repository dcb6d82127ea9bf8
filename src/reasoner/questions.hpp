// Turns the axioms of a conclusion into questions that a reasoner can answer.
#pragma once

#include <initializer_list>
#include <span>
#include <vector>

#include "owl/internal.hpp"
#include "support/limits.hpp"

namespace sequoia::reasoner {

// The axiom that a question comes from is entailed if all its questions get a yes.
struct Origin {
  owl::Term axiom = none<owl::Term>;
  const char* doubt = nullptr;  // If set, why a no proves nothing.
};

struct SubclassQuestion {
  Origin origin;
  owl::Term sub;
  owl::Term super;
};

struct InstanceQuestion {
  Origin origin;
  owl::Term individual;
  owl::Term name;
};

// Whether the premise is inconsistent with some more axioms.
struct Refutation {
  Origin origin;
  std::vector<owl::Term> axioms;
  std::vector<std::vector<owl::Term>>
      special_cases;  // Of the axioms. If one is consistent with the premise, so are they.
};

class Questions {
 public:
  Questions(owl::Terms& terms, const Limits& limits) : terms_(terms), limits_(limits) {}

  // Anonymous individuals are taken for constants.
  void add_axiom(Origin origin);
  // For assertions that link anonymous individuals into a tree, with named ones only at the leaves.
  void add_tree(std::span<const owl::Term> assertions);

  // These define the classes that the questions mention. They say nothing new about the premise's own signature.
  const std::vector<owl::Term>& definitions() const { return definitions_; }
  const std::vector<SubclassQuestion>& subclasses() const { return subclasses_; }
  const std::vector<InstanceQuestion>& instances() const { return instances_; }
  const std::vector<Refutation>& refutations() const { return refutations_; }

 private:
  using Operands = std::span<const owl::Term>;

  void add_class_axiom(owl::Kind kind, Operands operands);
  void add_object_property_axiom(owl::Kind kind, Operands operands);
  void add_data_axiom(owl::Kind kind, Operands operands);
  void add_assertion(owl::Kind kind, Operands operands);
  void add_key(Operands operands);
  std::vector<owl::Term> key_violation(Operands operands, owl::Term datatype, std::string_view form);

  void ask_subclass(owl::Term sub, owl::Term super);
  void ask_empty(owl::Term expression) { ask_subclass(expression, owl::nothing); }
  void ask_instance(owl::Term individual, owl::Term expression);
  // The expression is one nominal, or a value restriction.
  void deny(owl::Term individual, owl::Term expression);
  void ask_sub_property(Operands chain, owl::Term super);
  void ask_no_common_value(owl::Term property, owl::Kind relation, owl::Term other);
  void refute(std::vector<owl::Term> axioms) { refutations_.push_back({origin_, std::move(axioms), {}}); }

  owl::Term make(owl::Kind kind, std::initializer_list<owl::Term> operands) { return terms_.make(kind, operands); }
  owl::Term some(owl::Term property, owl::Term filler) {
    return make(owl::Kind::ObjectSomeValuesFrom, {property, filler});
  }
  owl::Term fresh(owl::Kind kind) { return owl::fresh_name(terms_, kind); }
  owl::Term name_above(owl::Term expression);
  owl::Term marker_of(owl::Term individual);
  void define(owl::Kind kind, std::initializer_list<owl::Term> operands) {
    definitions_.push_back(make(kind, operands));
  }

  owl::Terms& terms_;
  const Limits& limits_;
  Origin origin_;
  std::vector<owl::Term> definitions_;
  std::vector<SubclassQuestion> subclasses_;
  std::vector<InstanceQuestion> instances_;
  std::vector<Refutation> refutations_;
};

}  // namespace sequoia::reasoner
