// Some axioms of an ontology, as explanations show and save them.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>

#include "output/names.hpp"
#include "owl/ontology.hpp"

namespace sequoia::output {

// Spells terms with labels in place of IRIs, and remembers them for a key.
class ReadableTerms {
 public:
  // The ontology must outlive it.
  explicit ReadableTerms(const owl::Ontology& ontology);
  ReadableTerms(const ReadableTerms&) = delete;
  ReadableTerms& operator=(const ReadableTerms&) = delete;

  // Printable, and in Manchester syntax.
  std::string spell(owl::Term term);
  // Each label used so far, with its IRI. These are not yet printable.
  const std::map<std::string, std::string_view>& key() const { return used_; }

 private:
  std::string name(owl::Term entity);

  const owl::Terms& terms_;
  Labels labels_;
  Names names_;
  std::map<std::string, std::string_view> used_;
};

// An ontology in functional syntax with these axioms, and a declaration and a label for each of their entities. An
// entity among them is only declared.
std::string write_ontology(const owl::Ontology& source, std::span<const owl::Term> axioms);

}  // namespace sequoia::output
