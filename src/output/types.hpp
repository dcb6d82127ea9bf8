// The output of `realize`.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "output/taxonomy_writers.hpp"
#include "reasoner/reasoner.hpp"

namespace sequoia::output {

// A sorted ClassAssertion line for each direct type. The ontology must be consistent.
std::string write_direct_types(const TaxonomyView& view, const owl::Terms& terms,
                               std::span<const reasoner::Types> types);

}  // namespace sequoia::output
