// Explanations for people, as plain text or in Markdown. All that it gives is printable.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "output/axioms.hpp"

namespace sequoia::output {

class ExplanationWriter {
 public:
  // The ontology must outlive it.
  ExplanationWriter(const owl::Ontology& ontology, bool markdown)
      : ontology_(ontology), readable_(ontology), markdown_(markdown) {}

  // To put into a sentence.
  std::string spell(owl::Term term) { return as_code(readable_.spell(term)); }

  // Empty if the reason is.
  std::string mark(std::string_view incomplete) const;
  // The argument begins at `start`, which is a class or the claim.
  std::string block(const std::string& heading, std::span<const owl::Term> axioms, owl::Term start);
  // The IRI of each label used so far.
  std::string key() const;

 private:
  std::string as_code(std::string_view text) const;

  const owl::Ontology& ontology_;
  ReadableTerms readable_;
  bool markdown_;
  bool has_block_ = false;
};

}  // namespace sequoia::output
