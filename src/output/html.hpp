#pragma once

#include <string>
#include <string_view>

#include "output/taxonomy_writers.hpp"

namespace sequoia::output {

// The page is headed by the IRI of the ontology, unless that is empty.
std::string write_html(const TaxonomyView& view, std::string_view ontology);

}  // namespace sequoia::output
