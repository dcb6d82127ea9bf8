// The questions that can be asked of a set of axioms.
#pragma once

#include <algorithm>
#include <memory>
#include <span>
#include <vector>

#include "owl/omissions.hpp"
#include "owl/terms.hpp"
#include "owl/version.hpp"
#include "reasoner/options.hpp"
#include "taxonomy/subsumptions.hpp"

namespace sequoia::reasoner {

struct Types {
  owl::Term individual;
  std::vector<owl::Term> classes;  // All its named classes but owl:Thing, direct or not.
};

// The same, with one list for all names that are plainly of one individual.
struct Realisation {
  std::vector<std::pair<owl::Term, std::uint32_t>> individuals;  // In ascending order, with the position of the list.
  std::vector<std::vector<owl::Term>> classes;
};

// What it derives always holds. It derives all that holds unless omissions() has an entry afterwards.
// It adds terms to the store, which must outlive it.
class Reasoner {
 public:
  Reasoner(owl::Terms& terms, std::span<const owl::Term> axioms, const Options& options = {},
           owl::Version version = owl::Version::weaker);
  Reasoner(const Reasoner&) = delete;
  Reasoner& operator=(const Reasoner&) = delete;
  ~Reasoner();

  bool is_consistent();
  // Both are named classes of the signature, owl:Thing or owl:Nothing.
  bool is_subclass(owl::Term sub, owl::Term super);
  std::vector<owl::Term> unsatisfiable_classes();
  taxonomy::Subsumptions classify();
  // For some classes of a consistent ontology: all their named superclasses, sorted, or owl::nothing alone.
  std::vector<std::vector<owl::Term>> superclasses(std::span<const owl::Term> classes);
  // For each named individual of a consistent ontology.
  std::vector<Types> types();
  Realisation realise();

  // Trivial axioms that mention the values which rules have made so far.
  std::span<const owl::Term> made_values() const {
    return std::span(axioms_).subspan(std::min(axioms_.size(), given_axioms_));
  }

  // Valid until the next question.
  const owl::Omissions& omissions() const;

 private:
  class Engine;

  template <typename Question>
  auto ask(const Question& question);
  template <typename Question>
  auto ask_engine(const Question& question);
  bool admit_new_values();
  Reasoner* stronger();

  owl::Terms& terms_;
  owl::Version version_;
  std::unique_ptr<Engine> engine_;
  std::vector<owl::Term> axioms_;  // Kept only if they may be normalised again.

  // For what was left out: it stays for as long as it has given the same answers.
  std::unique_ptr<Reasoner> stronger_;
  bool has_tried_stronger_ = false;

  // For rules that make values.
  std::size_t given_axioms_;
  std::size_t rounds_ = 0;
  bool has_answered_ = false;
};

}  // namespace sequoia::reasoner
