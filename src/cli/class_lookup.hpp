// From what a user calls an entity to the entity.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "owl/ontology.hpp"
#include "syntax/manchester/vocabulary.hpp"

namespace sequoia::cli {

// Tries a name as an IRI, a prefixed name, an OBO id, a local name and a label, and the last two again without regard
// to case. It knows the entities that the ontology's axioms have when it is made.
class Lookup : public syntax::Vocabulary {
 public:
  // The ontology must outlive it.
  explicit Lookup(const owl::Ontology& ontology);

  // Those of the first reading of the name that gives any, in the order of their IRIs.
  std::vector<owl::Term> candidates(std::string_view name, Kinds kinds) const override;
  // Throws a UserError that lists the candidates if there are several, or near misses if there is none.
  owl::Term entity(std::string_view name, Kinds kinds) const override;

 private:
  struct Alias {
    std::size_t hash;  // Of the text in lower case.
    std::string_view text;
    owl::Term term;
  };

  std::string_view iri(owl::Term term) const { return ontology_.terms.text(term); }
  std::vector<owl::Term> with_iri(std::string_view text, Kinds kinds) const;
  std::vector<owl::Term> with_prefixed_name(std::string_view name, Kinds kinds) const;
  std::vector<owl::Term> called(const std::vector<Alias>& aliases, std::string_view name, Kinds kinds,
                                bool any_case) const;
  std::vector<owl::Term> near_misses(std::string_view name, Kinds kinds) const;
  std::string listing(std::span<const owl::Term> entities) const;

  const owl::Ontology& ontology_;
  std::vector<bool> is_known_;      // By term.
  std::vector<Alias> local_names_;  // In the order of their hashes, as for the next.
  std::vector<Alias> labels_;
};

// For a single name.
inline owl::Term find_entity(const owl::Ontology& ontology, owl::Kind kind, std::string_view name) {
  return Lookup(ontology).entity(name, {kind});
}
inline owl::Term find_class(const owl::Ontology& ontology, std::string_view name) {
  return find_entity(ontology, owl::Kind::Class, name);
}
inline bool is_known(const owl::Ontology& ontology, owl::Kind kind, std::string_view name) {
  return !Lookup(ontology).candidates(name, {kind}).empty();
}

}  // namespace sequoia::cli
