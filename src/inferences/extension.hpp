// Every question in this folder is put to the reasoner as one about classes: the ontology is extended with a fresh
// class for each thing that might follow. The definitions say nothing new about the ontology's own names.
#pragma once

#include <initializer_list>
#include <span>
#include <vector>

#include "owl/internal.hpp"
#include "reasoner/reasoner.hpp"

namespace sequoia::inferences {

// The axioms are consistent. What keeps an answer from being exact is added to the omissions.
struct Source {
  owl::Terms& terms;
  std::span<const owl::Term> axioms;
  const reasoner::Options& options;
  owl::Omissions& omissions;
};

class Extension {
 public:
  explicit Extension(const Source& source)
      : options(source.options), axioms(source.axioms.begin(), source.axioms.end()), source_(source) {}

  owl::Term fresh_class() { return owl::fresh_name(source_.terms, owl::Kind::Class); }
  void add(owl::Kind kind, std::initializer_list<owl::Term> operands) {
    axioms.push_back(source_.terms.make(kind, operands));
  }
  // A fresh class that holds wherever the restriction does.
  owl::Term name_above(owl::Kind kind, owl::Term property, owl::Term filler) {
    const owl::Term name = fresh_class();
    add(owl::Kind::SubClassOf, {source_.terms.make(kind, {property, filler}), name});
    return name;
  }

  // Gives question(reasoner).
  template <typename Question>
  auto ask(const Question& question) {
    reasoner::Reasoner reasoner(source_.terms, axioms, options);
    reasoner.is_consistent();  // The other questions build on this one.
    auto answer = question(reasoner);
    note(reasoner.omissions());
    return answer;
  }

  reasoner::Options options;
  std::vector<owl::Term> axioms;

 private:
  void note(const owl::Omissions& omissions);

  const Source& source_;
};

// Those of the kind that the axioms mention, but for the top and the bottom one, in ascending order.
std::vector<owl::Term> named_properties(const Source& source, owl::Kind kind);

}  // namespace sequoia::inferences
