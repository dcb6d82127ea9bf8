// Each individual b gets a marker, a fresh class B with the one assertion B(b). Then a is b exactly if a is a B, and
// r(a,b) holds exactly if a is in ∃r.B.
//
// A class for ∃r.B is made only if something is known to have r for b. So there are about as many as there are lines in
// the input and the answer, and never one for each pair.
#include "inferences/individuals.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "owl/signature.hpp"
#include "rules/literals.hpp"
#include "support/sorted.hpp"

namespace sequoia::inferences {
namespace {

using owl::Kind;
using owl::Term;

reasoner::Realisation realise(Extension& extension) {
  return extension.ask([](reasoner::Reasoner& reasoner) { return reasoner.realise(); });
}

// Calls visit(individual, meaning) for each of its classes that has a meaning. The others may be far more.
template <typename Meaning, typename Visit>
void for_each_meaning(const reasoner::Realisation& types, const absl::flat_hash_map<Term, Meaning>& meanings,
                      const Visit& visit) {
  std::vector<std::vector<const Meaning*>> lists(types.classes.size());
  for (std::size_t position = 0; position < lists.size(); ++position) {
    for (const Term name : types.classes[position]) {
      if (const auto found = meanings.find(name); found != meanings.end()) lists[position].push_back(&found->second);
    }
  }
  for (const auto& [individual, position] : types.individuals) {
    for (const Meaning* meaning : lists[position]) visit(individual, *meaning);
  }
}

class FactFinder {
 public:
  explicit FactFinder(const Source& source) : source_(source), extension_(source) {}

  void ask_for_assertions() {
    Extension with_ranges(source_);
    absl::flat_hash_map<Term, Term> properties;
    for (const Term property : named_properties(source_, Kind::ObjectProperty)) {
      const Term range = with_ranges.fresh_class();
      with_ranges.add(Kind::ObjectPropertyRange, {property, range});
      properties.emplace(range, property);
    }
    if (properties.empty()) return;
    for_each_meaning(realise(with_ranges), properties, [&](Term target, Term property) {
      meanings_[extension_.name_above(Kind::ObjectSomeValuesFrom, property, marker_of(target))] = {property, {target}};
    });
  }

  void ask_for_values() {
    rules::Literals literals(source_.terms, source_.axioms, source_.options.limits);
    absl::flat_hash_map<std::uint32_t, std::vector<Term>> spellings;
    for (const Term literal : owl::signature(source_.terms, source_.axioms, Kind::Literal))
      spellings[literals.number(literal)].push_back(literal);
    for (const Term property : named_properties(source_, Kind::DataProperty)) {
      std::vector<std::uint32_t> values;
      for (const Term literal : literals.inferable_values(property)) values.push_back(literals.number(literal));
      sort_unique(values);
      for (const std::uint32_t value : values)
        meanings_[extension_.name_above(Kind::DataHasValue, property, id_at<Term>(value))] = {property,
                                                                                              spellings[value]};
    }
  }

  void ask_for_same() {
    for (const Term individual : owl::signature(source_.terms, source_.axioms, Kind::NamedIndividual))
      owners_.emplace(marker_of(individual), individual);
  }

  void answer(Statements& out) {
    if (meanings_.empty() && owners_.empty()) return;
    const reasoner::Realisation types = realise(extension_);
    for_each_meaning(types, meanings_, [&](Term subject, const Meaning& meaning) {
      const bool is_data = source_.terms.kind(meaning.property) == Kind::DataProperty;
      for (const Term object : meaning.objects)
        out.push_back(
            {is_data ? Kind::DataPropertyAssertion : Kind::ObjectPropertyAssertion, subject, object, meaning.property});
    });
    add_same(types, out);
  }

 private:
  struct Meaning {
    Term property;
    std::vector<Term> objects;
  };

  Term marker_of(Term individual) {
    const auto [entry, is_new] = markers_.try_emplace(individual);
    if (is_new) extension_.add(Kind::ClassAssertion, {entry->second = extension_.fresh_class(), individual});
    return entry->second;
  }

  void add_same(const reasoner::Realisation& types, Statements& out) const {
    std::vector<Term> first_names(types.classes.size(), none<Term>);
    for (const auto& [individual, position] : types.individuals) {
      Term& first = first_names[position];
      if (first == none<Term>) first = first_name_among(types.classes[position], individual);
      if (first != individual && !owners_.empty()) out.push_back({Kind::SameIndividual, individual, first});
    }
  }

  Term first_name_among(std::span<const Term> markers, Term first) const {
    for (const Term marker : markers) {
      const auto owner = owners_.find(marker);
      if (owner != owners_.end() && source_.terms.text(owner->second) < source_.terms.text(first))
        first = owner->second;
    }
    return first;
  }

  const Source& source_;
  Extension extension_;
  absl::flat_hash_map<Term, Term> markers_;
  absl::flat_hash_map<Term, Term> owners_;  // Of the markers, if equality is asked for.
  absl::flat_hash_map<Term, Meaning> meanings_;
};

}  // namespace

void add_facts(const Source& source, WantedFacts wanted, Statements& out) {
  FactFinder finder(source);
  if (wanted.assertions) finder.ask_for_assertions();
  if (wanted.values) finder.ask_for_values();
  if (wanted.same) finder.ask_for_same();
  finder.answer(out);
}

}  // namespace sequoia::inferences
