// Pieces of the functional syntax that several kinds of output share.
#pragma once

#include <string>
#include <string_view>

#include "owl/ontology.hpp"
#include "taxonomy/taxonomy.hpp"

namespace sequoia::output {

inline constexpr std::string_view functional_header = "Prefix(owl:=<http://www.w3.org/2002/07/owl#>)\nOntology(\n";
inline constexpr std::string_view inconsistency_line = "SubClassOf(owl:Thing owl:Nothing)\n";

// "<IRI>", or "owl:Thing".
void append_class(std::string& out, const taxonomy::Taxonomy& taxonomy, taxonomy::Position position);

// A line that gives the label.
std::string label_line(const owl::Label& label);

// "@en", or nothing if the tag is absent or malformed.
std::string language_suffix(const owl::Label& label);

}  // namespace sequoia::output
