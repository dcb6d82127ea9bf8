// The formats of a taxonomy, which docs/formats.md specifies. Those that are lists of statements are in
// statement_writers.hpp.
#pragma once

#include <string>
#include <string_view>

#include "output/names.hpp"
#include "taxonomy/taxonomy.hpp"

namespace sequoia::output {

struct TaxonomyView {
  const taxonomy::Taxonomy& taxonomy;
  const Labels& labels;                               // Empty unless they are wanted.
  std::string_view incomplete = {};                   // The reason, if it is.
  taxonomy::Position root = taxonomy::Taxonomy::top;  // Where a drawing starts; `nowhere` for owl:Nothing.
};

std::string write_functional(const TaxonomyView& view);
std::string write_json(const TaxonomyView& view);
std::string write_tree(const TaxonomyView& view);
std::string write_dot(const TaxonomyView& view);
std::string write_html(const TaxonomyView& view);

}  // namespace sequoia::output
