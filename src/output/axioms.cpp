#include "output/axioms.hpp"

#include <fmt/core.h>

#include <set>

#include "output/escape.hpp"
#include "output/functional.hpp"
#include "output/manchester.hpp"
#include "owl/render.hpp"
#include "owl/signature.hpp"

namespace sequoia::output {
namespace {

using owl::Term;

std::vector<std::string_view> entity_iris(const owl::Terms& terms) {
  std::vector<std::string_view> iris;
  for (std::uint32_t position = 0; position < terms.size(); ++position) {
    const auto term = id_at<Term>(position);
    if (owl::is_entity(terms.kind(term))) iris.push_back(terms.text(term));
  }
  return iris;
}

constexpr std::pair<std::string_view, std::string_view> standard_prefixes[] = {
    {"owl", "http://www.w3.org/2002/07/owl#"},
    {"xsd", "http://www.w3.org/2001/XMLSchema#"},
    {"rdfs", "http://www.w3.org/2000/01/rdf-schema#"},
    {"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"}};

// As in "xsd:int". Empty for any other IRI.
std::string built_in_name(std::string_view iri) {
  for (const auto& [prefix, expansion] : standard_prefixes) {
    if (iri.starts_with(expansion)) return fmt::format("{}:{}", prefix, iri.substr(expansion.size()));
  }
  return "";
}

// The pizza ontology labels IceCream only in Portuguese. A local name without digits is probably made of words.
bool is_more_telling(const owl::Label& label, std::string_view identifier) {
  const bool is_foreign = !label.language.empty() && label.language != "en" && !label.language.starts_with("en-");
  return label.text != identifier && (!is_foreign || identifier.find_first_of("0123456789") != std::string_view::npos);
}

}  // namespace

ReadableTerms::ReadableTerms(const owl::Ontology& ontology)
    : terms_(ontology.terms), names_(entity_iris(terms_), labels_) {
  labels_.add(ontology.labels);
}

// The first entity to use a label keeps it, and any other shows its identifier as well.
std::string ReadableTerms::name(Term entity) {
  const std::string_view iri = terms_.text(entity);
  if (std::string built_in = built_in_name(iri); !built_in.empty()) return built_in;
  const std::string_view identifier = names_.identifier(iri);
  const owl::Label* label = labels_.find(iri);
  if (label == nullptr || !is_more_telling(*label, identifier)) {
    return identifier == iri ? fmt::format("<{}>", iri) : std::string(identifier);
  }
  std::string spelled = fmt::format("'{}'", label->text);
  while (used_.emplace(spelled, iri).first->second != iri) spelled += fmt::format("[{}]", identifier);
  return spelled;
}

std::string ReadableTerms::spell(Term term) {
  return printable(in_manchester(terms_, term, [this](Term entity) { return name(entity); }));
}

std::string write_ontology(const owl::Ontology& source, std::span<const Term> axioms) {
  const owl::Terms& terms = source.terms;
  Labels labels;
  labels.add(source.labels);

  std::set<std::string> preamble;
  const std::vector<bool> occurs = owl::occurring_terms(terms, axioms);
  for (std::uint32_t position = 0; position < terms.size(); ++position) {
    const auto term = id_at<Term>(position);
    if (!occurs[position] || !owl::is_entity(terms.kind(term)) || !built_in_name(terms.text(term)).empty()) continue;
    preamble.insert(fmt::format("Declaration({}(<{}>))\n", owl::name_of(terms.kind(term)), terms.text(term)));
    if (const owl::Label* label = labels.find(terms.text(term))) preamble.insert(label_line(*label));
  }

  std::string out(functional_header);
  for (const std::string& line : preamble) out += line;
  for (const Term axiom : axioms) {
    if (owl::is_axiom(terms.kind(axiom))) out += owl::render(terms, axiom) + '\n';
  }
  return out + ")\n";
}

}  // namespace sequoia::output
