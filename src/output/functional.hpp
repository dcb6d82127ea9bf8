// Pieces of the functional syntax that several kinds of output share.
#pragma once

#include <string>
#include <string_view>

#include "owl/ontology.hpp"

namespace sequoia::output {

inline constexpr std::string_view functional_header = "Prefix(owl:=<http://www.w3.org/2002/07/owl#>)\nOntology(\n";

// owl:Thing, owl:Nothing, and the top and bottom properties.
constexpr bool is_top_or_bottom(owl::Term entity) { return entity <= owl::bottom_data_property; }
// An entity or a literal. Only those are abbreviated.
std::string spell(const owl::Terms& terms, owl::Term term);

// A line that gives the label.
std::string label_line(const owl::Label& label);

// "@en", or nothing if the tag is absent or malformed.
std::string language_suffix(const owl::Label& label);

}  // namespace sequoia::output
