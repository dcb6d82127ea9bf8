// Simple properties, and the regularity of chains (section 11.2). A property and its inverse count as one in both.
#include <algorithm>
#include <map>
#include <set>

#include "owl/render.hpp"
#include "questions/dl_restrictions.hpp"

namespace sequoia::questions {
namespace {

using owl::Kind;
using owl::Term;

using Properties = std::set<Term>;
using Order = std::map<Term, Properties>;  // From each property to those directly above it.

Properties at_or_above(const Order& order, Properties reached) {
  for (std::vector<Term> pending(reached.begin(), reached.end()); !pending.empty();) {
    const auto above = order.find(pending.back());
    pending.pop_back();
    if (above == order.end()) continue;
    for (const Term property : above->second) {
      if (reached.insert(property).second) pending.push_back(property);
    }
  }
  return reached;
}

class PropertyCheck {
 public:
  explicit PropertyCheck(const owl::Ontology& ontology) : terms_(ontology.terms) {
    Properties composite{owl::top_object_property, owl::bottom_object_property};
    for (const Term axiom : ontology.axioms) {
      const Kind kind = terms_.kind(axiom);
      const std::span<const Term> operands = terms_.operands(axiom);
      if (kind == Kind::TransitiveObjectProperty || is_chain(axiom)) {
        composite.insert(name_of(operands.back()));
        for (const Term step : lower_steps(axiom)) chain_order_[name_of(step)].insert(name_of(operands.back()));
      } else if (kind == Kind::SubObjectPropertyOf) {
        hierarchy_[name_of(operands[0])].insert(name_of(operands[1]));
      } else if (kind == Kind::EquivalentObjectProperties || kind == Kind::InverseObjectProperties) {
        for (std::size_t next = 0; next < operands.size(); ++next)
          hierarchy_[name_of(operands[next])].insert(name_of(operands[(next + 1) % operands.size()]));
      }
    }
    not_simple_ = at_or_above(hierarchy_, composite);
  }

  std::string cause_of(Term term) {
    if (is_chain(term) && !is_regular(term)) return "these chains depend on each other, or on themselves, in a cycle";
    if (!needs_simple_properties(terms_.kind(term))) return "";
    for (const Term operand : terms_.operands(term)) {
      if (not_simple_.contains(name_of(operand)))
        return owl::render(terms_, name_of(operand)) + " is not a simple property";
    }
    return "";
  }

 private:
  static bool needs_simple_properties(Kind kind) {
    using enum Kind;
    return (kind >= ObjectHasSelf && kind <= ObjectExactCardinality) || kind == FunctionalObjectProperty ||
           kind == InverseFunctionalObjectProperty || kind == IrreflexiveObjectProperty ||
           kind == AsymmetricObjectProperty || kind == DisjointObjectProperties;
  }

  Term name_of(Term property) const {
    return terms_.kind(property) == Kind::ObjectInverseOf ? terms_.operand(property, 0) : property;
  }

  bool is_chain(Term term) const {
    return terms_.kind(term) == Kind::SubObjectPropertyOf &&
           terms_.kind(terms_.operand(term, 0)) == Kind::ObjectPropertyChain;
  }

  // Those that must be strictly below the super-property: all but itself at one end, as in `r o s` below `r`.
  std::span<const Term> lower_steps(Term axiom) const {
    if (!is_chain(axiom)) return {};
    const std::span<const Term> steps = terms_.operands(terms_.operand(axiom, 0));
    const Term super = terms_.operand(axiom, 1);
    if (super == owl::top_object_property || (steps.size() == 2 && steps[0] == super && steps[1] == super)) return {};
    if (steps.front() == super) return steps.subspan(1);
    return steps.back() == super ? steps.first(steps.size() - 1) : steps;
  }

  // No property may be a sub-property of one that the chains put strictly below it, or be that one.
  bool is_regular(Term chain) {
    const auto [entry, is_new] = forbidden_steps_.try_emplace(name_of(terms_.operand(chain, 1)));
    if (is_new)
      entry->second = at_or_above(chain_order_, at_or_above(hierarchy_, at_or_above(chain_order_, {entry->first})));
    const Properties& forbidden = entry->second;
    return std::ranges::none_of(lower_steps(chain), [&](Term step) { return forbidden.contains(name_of(step)); });
  }

  const owl::Terms& terms_;
  Order hierarchy_;
  Order chain_order_;
  Properties not_simple_;
  std::map<Term, Properties> forbidden_steps_;  // By super-property.
};

}  // namespace

void check_properties(const owl::Ontology& ontology, std::vector<Violation>& found) {
  PropertyCheck check(ontology);
  blame_terms(
      ontology, [&](Term term) { return check.cause_of(term); }, found);
}

}  // namespace sequoia::questions
