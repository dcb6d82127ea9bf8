// The formats of a taxonomy, which docs/formats.md specifies. Each has a file of its own.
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
  bool label_columns = false;
};

std::string write_functional(const TaxonomyView& view);
std::string write_turtle(const TaxonomyView& view);
std::string write_tsv(const TaxonomyView& view);
std::string write_json(const TaxonomyView& view);
std::string write_tree(const TaxonomyView& view);
std::string write_dot(const TaxonomyView& view);
std::string write_html(const TaxonomyView& view);

}  // namespace sequoia::output
