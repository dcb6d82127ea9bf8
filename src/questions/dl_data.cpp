// Datatypes (sections 5.2, 9.4 and 11.2), literals (5.7), facets (7.5) and what else concerns data (8.4, 11.2).
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "datatypes/values/datatype_map.hpp"
#include "owl/render.hpp"
#include "questions/dl_restrictions.hpp"
#include "support/component_search.hpp"
#include "support/lists.hpp"
#include "support/sorted.hpp"

namespace sequoia::questions {
namespace {

using owl::Kind;
using owl::Term;

class DataCheck {
 public:
  explicit DataCheck(const owl::Ontology& ontology)
      : terms_(ontology.terms), map_(terms_, Limits()), may_miss_definitions_(!ontology.omissions.empty()) {
    std::vector<Lists<std::uint32_t>::Entry> uses;  // From a range to its parts, and from a datatype to its range.
    for (const Term axiom : ontology.axioms) {
      if (terms_.kind(axiom) != Kind::DatatypeDefinition) continue;
      const Term datatype = terms_.operand(axiom, 0);
      const Term range = terms_.operand(axiom, 1);
      if (!contains(definitions_[datatype], range)) definitions_[datatype].push_back(range);
      uses.emplace_back(index(datatype), index(range));
    }
    if (uses.empty()) return;
    for (std::uint32_t position = 0; position < terms_.size(); ++position) {
      const auto term = id_at<Term>(position);
      if (!owl::is_data_range(terms_.kind(term))) continue;
      for (const Term part : terms_.operands(term)) uses.emplace_back(position, index(part));
    }
    const Lists<std::uint32_t> graph(terms_.size(), uses);
    cycles_ = ComponentSearch(graph).run();
  }

  std::string cause_of(Term term) {
    const std::span<const Term> operands = terms_.operands(term);
    switch (terms_.kind(term)) {
      case Kind::Datatype:
        if (is_in_map(term) || definitions_.contains(term)) return "";
        if (may_miss_definitions_ && !is_reserved(terms_.text(term))) return "";
        return spelled(term) + " is neither a datatype of OWL 2 nor defined";
      case Kind::Literal:
        return cause_of_literal(term, operands[1]);
      case Kind::DatatypeRestriction:
        return cause_of_restriction(operands[0], operands.subspan(1));
      case Kind::DatatypeDefinition:
        if (definitions_.at(operands[0]).size() > 1) return spelled(operands[0]) + " has several definitions";
        if (cycles_[index(operands[0])] != cycles_[index(operands[1])]) return "";
        return spelled(operands[0]) + " is defined in terms of itself";
      case Kind::InverseFunctionalDataProperty:
        return "a data property cannot be inverse-functional";
      case Kind::DataSomeValuesFrom:
      case Kind::DataAllValuesFrom:
        return operands.size() > 2 ? "a data range takes one property, not several" : cause_of_top(operands);
      case Kind::SubDataPropertyOf:
        return cause_of_top(operands.first(1));
      case Kind::Declaration:
        return "";
      default:
        return cause_of_top(operands);
    }
  }

 private:
  std::string spelled(Term term) const { return owl::render(terms_, term); }

  // The reasoner's map also has rdf:langString, and three names that XML Schema gives to an NCName.
  bool is_in_map(Term datatype) {
    const std::string_view iri = terms_.text(datatype);
    constexpr std::string_view extras[] = {"#langString", "#ID", "#IDREF", "#ENTITY"};
    return map_.is_in_owl(datatype) && std::ranges::none_of(extras, [&](auto end) { return iri.ends_with(end); });
  }

  static std::string cause_of_top(std::span<const Term> operands) {
    return contains(operands, owl::top_data_property) ? "owl:topDataProperty can only be a super-property" : "";
  }

  std::string cause_of_literal(Term literal, Term datatype) {
    if (!is_in_map(datatype))
      return definitions_.contains(datatype) ? spelled(datatype) + " is defined, so it has no literals" : "";
    if (datatype == owl::rdf_plain_literal || map_.value_of(literal)) return "";
    return spelled(literal) + " is no value of its datatype";
  }

  std::string cause_of_restriction(Term datatype, std::span<const Term> facets) {
    if (!is_in_map(datatype))
      return definitions_.contains(datatype) ? spelled(datatype) + " is defined, so it has no facets" : "";
    for (const Term facet : facets) {
      if (!is_in_facet_space(datatype, facet))
        return fmt::format("{} has no facet {}", spelled(datatype), spelled(facet));
    }
    return "";
  }

  // The reasoner is more lenient: it reads the 5 in xsd:double[>= 5] as a double.
  bool is_in_facet_space(Term datatype, Term facet) {
    using datatypes::Space;
    const std::optional<datatypes::Value> limit = map_.value_of(terms_.operand(facet, 1));
    if (!limit || datatype == owl::rdfs_literal) return false;
    const datatypes::Restriction values = *map_.restrict(datatype, {});
    const Space space = values.slices.front().space;
    const std::string_view iri = terms_.text(terms_.operand(facet, 0));
    const auto is_any_of = [&](std::initializer_list<std::string_view> names) {
      return std::ranges::any_of(
          names, [&](auto name) { return iri == fmt::format("http://www.w3.org/2001/XMLSchema#{}", name); });
    };
    if (is_any_of({"minInclusive", "minExclusive", "maxInclusive", "maxExclusive"})) {
      if (is_real(space)) return is_real(limit->space);
      if (is_time(space)) return limit->space == Space::zoned_time || limit->space == Space::local_time;
      return is_float(space) && values.contains(*limit);
    }
    if (is_any_of({"length", "minLength", "maxLength"}))
      return has_length(space) && limit->space == Space::integer && limit->position >= 0;
    if (is_any_of({"pattern"})) return is_text(space) && limit->space == Space::string;
    return iri == "http://www.w3.org/1999/02/22-rdf-syntax-ns#langRange" && datatype == owl::rdf_plain_literal &&
           limit->space == Space::string;
  }

  const owl::Terms& terms_;
  datatypes::DatatypeMap map_;
  bool may_miss_definitions_;                      // What could not be read may hold them.
  std::map<Term, std::vector<Term>> definitions_;  // The different ranges of each defined datatype.
  std::vector<std::uint32_t> cycles_;              // By term: the same number for those on one cycle of definitions.
};

}  // namespace

void check_data(const owl::Ontology& ontology, std::vector<Violation>& found) {
  DataCheck check(ontology);
  blame_terms(
      ontology, [&](Term term) { return check.cause_of(term); }, found);
}

}  // namespace sequoia::questions
