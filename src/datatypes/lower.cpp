#include "datatypes/lower.hpp"

#include <algorithm>
#include <deque>

#include "datatypes/idle_axioms.hpp"
#include "datatypes/keys.hpp"
#include "datatypes/simplify.hpp"
#include "owl/signature.hpp"

namespace sequoia::datatypes {
namespace {

using owl::Kind;
using owl::Term;

bool is_lowered_axiom(Kind kind) {
  return (kind >= Kind::SubDataPropertyOf && kind <= Kind::HasKey) || kind >= Kind::DataPropertyAssertion;
}

class Lowering {
 public:
  Lowering(owl::Terms& terms, std::span<const Term> axioms, owl::Omissions& omissions, const Limits& limits,
           Shortcuts shortcuts)
      : terms_(terms),
        work_(terms, axioms, omissions, limits, shortcuts),
        named_(owl::signature(terms, axioms, Kind::NamedIndividual)),
        axioms_(simplify(work_, axioms, named_.size())),
        polarity_(terms, axioms_),
        groups_(terms, axioms_, polarity_) {}

  std::vector<Term> run(Sources* sources) {
    const std::vector<Rivals> rivals = find_rivals(terms_, axioms_, polarity_, groups_);
    for (std::size_t group = 0; group < rivals.size(); ++group)
      assertions_.emplace_back(work_, classes_.emplace_back(work_, groups_.all()[group], rivals[group], named_.size()));
    for (const Term expression : polarity_.expressions()) lower_expression(expression);
    for (const Term axiom : axioms_) {
      const std::size_t before = work_.result.size();
      lower_axiom(axiom);
      if (sources != nullptr && work_.result.size() > before) sources->emplace(work_.result.back(), axiom);
    }
    for (const ValueClasses& classes : classes_) add_guards(classes);

    std::optional<Equalities> equalities;
    const auto compares = [](const Group& group) { return group.compares_values() && !group.assertions.empty(); };
    if (!keys_.empty() || std::ranges::any_of(groups_.all(), compares)) {
      equalities.emplace(terms_, axioms_, polarity_, work_.limits);
      if (work_.shortcuts == Shortcuts::off) equalities->unite_all();
      for (const Key& key : keys_) lower_key(work_, key, *equalities);
    }
    for (Assertions& assertions : assertions_) assertions.finish(equalities ? &*equalities : nullptr);
    for (ValueClasses& classes : classes_) classes.finish();
    return std::move(work_.result);
  }

 private:
  Term with_lowered_operands(Term term) {
    const std::span<const Term> operands = terms_.operands(term);
    if (std::ranges::none_of(operands, [&](Term operand) { return lowered_.contains(operand); })) return term;
    std::vector<Term> changed(operands.size());
    std::ranges::transform(operands, changed.begin(), [&](Term operand) { return lowered(operand); });
    return terms_.make(terms_.kind(term), changed);
  }

  Term lowered(Term term) const {
    const auto entry = lowered_.find(term);
    return entry == lowered_.end() ? term : entry->second;
  }

  void add_guards(const ValueClasses& classes) {
    for (const auto& [guard, watched] : classes.watched_classes()) {
      work_.imply(with_lowered_operands(guard.condition),
                  terms_.make(Kind::ObjectAllValuesFrom, {guard.property, watched}));
    }
  }

  void lower_expression(Term expression) {
    const bool is_data = is_data_restriction(terms_.kind(expression));
    const Term result = is_data ? lower_restriction(expression) : with_lowered_operands(expression);
    if (result != expression) lowered_.emplace(expression, result);
  }

  Term lower_restriction(Term restriction) {
    const DataRestriction parts = take_apart(terms_, restriction);
    if (parts.property == none<Term>) return give_up("data range over several properties", restriction);
    if (parts.property == owl::top_data_property) return decide(restriction, parts.range);
    const Term filler = classes_[groups_.group_of(parts.property)].range_class(groups_.place_of(parts));
    const auto counting = [&](Kind kind) {
      return terms_.make(kind, {terms_.operand(restriction, 0), parts.property, filler});
    };
    switch (terms_.kind(restriction)) {
      case Kind::DataMinCardinality:
        return counting(Kind::ObjectMinCardinality);
      case Kind::DataMaxCardinality:
        return counting(Kind::ObjectMaxCardinality);
      case Kind::DataExactCardinality:
        return counting(Kind::ObjectExactCardinality);
      case Kind::DataAllValuesFrom:
        return terms_.make(Kind::ObjectAllValuesFrom, {parts.property, filler});
      default:
        return terms_.make(Kind::ObjectSomeValuesFrom, {parts.property, filler});
    }
  }

  // The top data property leads to every value, so a restriction on it holds for all individuals or for none.
  Term decide(Term restriction, Term range) {
    const Cells cells(terms_, work_.map, work_.definitions, std::span(&range, 1));
    const Extent& extent = cells.extent(0);
    if (!extent.is_exact()) return give_up("unsupported datatype", restriction);
    const Kind kind = terms_.kind(restriction);
    if (kind == Kind::DataAllValuesFrom) return extent.certain == cells.all() ? owl::thing : owl::nothing;
    const Count size = cells.size(extent.certain);
    const Count number = kind >= Kind::DataMinCardinality ? terms_.value(terms_.operand(restriction, 0)) : 1;
    // A size that has saturated cannot be compared with a number that has.
    if (size == countless && number == countless) return give_up("cardinality above 2^40", restriction);
    const bool too_few = kind != Kind::DataMaxCardinality && size < number;
    const bool too_many = kind >= Kind::DataMaxCardinality && size > number;
    return too_few || too_many ? owl::nothing : owl::thing;
  }

  Term give_up(std::string_view reason, Term restriction) {
    work_.omit(reason, restriction);
    return work_.fresh_class("unknown");
  }

  void lower_axiom(Term axiom) {
    const std::span<const Term> operands = terms_.operands(axiom);
    switch (terms_.kind(axiom)) {
      case Kind::SubDataPropertyOf:
        return work_.add(Kind::SubObjectPropertyOf, operands);
      case Kind::DisjointDataProperties:
        return work_.add(Kind::DisjointObjectProperties, operands);
      case Kind::HasKey:
        return read_key(axiom);
      case Kind::DataPropertyAssertion:
        return;  // Its group has it.
      default:
        return work_.result.push_back(with_lowered_operands(axiom));
    }
  }

  void read_key(Term axiom) {
    Key key{axiom, lowered(terms_.operand(axiom, 0)), {}};
    for (const Term property : terms_.operands(axiom).subspan(1)) {
      const bool is_data = terms_.kind(property) == Kind::DataProperty;
      key.columns.push_back({property, is_data ? &assertions_[groups_.group_of(property)] : nullptr});
    }
    keys_.push_back(std::move(key));
  }

  owl::Terms& terms_;
  Workspace work_;
  std::vector<Term> named_;
  std::vector<Term> axioms_;
  Polarity polarity_;
  Groups groups_;
  std::deque<ValueClasses> classes_;  // By group, as is the next.
  std::deque<Assertions> assertions_;
  absl::flat_hash_map<Term, Term> lowered_;  // The class expressions that change.
  std::vector<Key> keys_;
};

}  // namespace

bool needs_lowering(const owl::Terms& terms, std::span<const Term> axioms) {
  for (std::uint32_t position = 0; position < terms.size(); ++position) {
    if (is_data_restriction(terms.kind(id_at<Term>(position)))) return true;
  }
  return std::ranges::any_of(axioms, [&](Term axiom) { return is_lowered_axiom(terms.kind(axiom)); });
}

std::vector<Term> lower(owl::Terms& terms, std::span<const Term> axioms, owl::Omissions& omissions,
                        const Limits& limits, Shortcuts shortcuts, Sources* sources) {
  owl::Omissions omitted;
  std::vector<Term> result = Lowering(terms, axioms, omitted, limits, shortcuts).run(sources);
  // Few ontologies are marked, so only those pay for a second look.
  if (const auto fewer = omitted.empty() ? std::nullopt : without_idle_axioms(terms, axioms)) {
    return Lowering(terms, *fewer, omissions, limits, shortcuts).run(sources);
  }
  omissions.add(omitted);
  return result;
}

}  // namespace sequoia::datatypes
