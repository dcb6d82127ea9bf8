#include "questions/dl_restrictions.hpp"

#include <map>

#include "owl/signature.hpp"
#include "support/sorted.hpp"

namespace sequoia::questions {

using owl::Term;

void blame_terms(const owl::Ontology& ontology, const std::function<std::string(Term)>& cause_of,
                 std::vector<Violation>& found) {
  const owl::Terms& terms = ontology.terms;
  const std::vector<bool> occurs = owl::occurring_terms(terms, ontology.axioms);
  std::map<Term, std::vector<std::string>> causes;  // Of a term and of all in it.
  for (std::uint32_t position = 0; position < terms.size(); ++position) {
    if (!occurs[position]) continue;
    const auto term = id_at<Term>(position);
    std::vector<std::string> all;
    if (std::string own = cause_of(term); !own.empty()) all.push_back(std::move(own));
    for (const Term operand : terms.operands(term)) {
      if (const auto inner = causes.find(operand); inner != causes.end()) append(all, inner->second);
    }
    sort_unique(all);
    if (owl::is_axiom(terms.kind(term))) {
      for (std::string& cause : all) found.push_back({std::move(cause), term});
    } else if (!all.empty()) {
      causes.emplace(term, std::move(all));
    }
  }
}

std::vector<Violation> dl_violations(const owl::Ontology& ontology) {
  std::vector<Violation> found;
  for (const auto check : {check_names, check_data, check_properties, check_anonymous_individuals})
    check(ontology, found);
  sort_unique(found);
  return found;
}

}  // namespace sequoia::questions
