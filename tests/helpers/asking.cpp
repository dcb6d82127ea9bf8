#include "helpers/asking.hpp"

#include "reasoner/entails.hpp"
#include "syntax/functional/reader.hpp"

namespace sequoia::tests {

std::vector<owl::Term> parse_axioms(std::string_view text, owl::Ontology& ontology) {
  const auto known = static_cast<std::uint32_t>(ontology.axioms.size());
  const std::string document = std::string("Prefix(:=<http://t/>) Ontology(").append(text).append(")");
  syntax::read_functional({document, "axioms", known}, ontology);
  return {ontology.axioms.begin() + known, ontology.axioms.end()};
}

std::string follows(std::string_view premise, std::string_view conclusion) {
  owl::Ontology ontology;
  const std::vector<owl::Term> given = parse_axioms(premise, ontology);
  const std::vector<owl::Term> wanted = parse_axioms(conclusion, ontology);
  const reasoner::Entailment result = reasoner::entails(ontology.terms, given, wanted);
  if (result.verdict == reasoner::Verdict::unknown) return "unknown: " + result.omissions.all().at(0).kind;
  return result.verdict == reasoner::Verdict::entailed ? "yes" : "no";
}

}  // namespace sequoia::tests
