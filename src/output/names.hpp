// What to call an entity for people.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "owl/ontology.hpp"

namespace sequoia::output {

// What follows the last '#', '/' or ':'; all of the IRI if nothing does.
std::string_view local_name(std::string_view iri);

// Whether most local names are numbers that tell a reader nothing, as GO_0007049 is.
bool are_opaque(std::span<const std::string_view> iris);

// One label for each IRI: English or untagged if there is one, and never by the order of the input.
class Labels {
 public:
  // They must outlive this. They win over the labels that were added before.
  void add(std::span<const owl::Label> labels);

  // Null if there is none.
  const owl::Label* find(std::string_view iri) const;
  std::string_view text(std::string_view iri) const {
    const owl::Label* label = find(iri);
    return label != nullptr ? std::string_view(label->text) : std::string_view();
  }

 private:
  std::vector<const owl::Label*> by_iri_;
};

// Short names that tell apart a given set of IRIs. They are not escaped.
class Names {
 public:
  // The labels and the text of the IRIs must outlive it.
  Names(std::span<const std::string_view> iris, const Labels& labels);

  // The local name, or the IRI where that is ambiguous; "owl:Thing" and "owl:Nothing".
  std::string_view identifier(std::string_view iri) const;
  // "label (identifier)", or just the identifier if the label adds nothing.
  std::string display(std::string_view iri) const;

 private:
  const Labels& labels_;
  std::vector<std::string_view> ambiguous_;  // Sorted.
};

}  // namespace sequoia::output
