// The formats of `diff`.
#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <string_view>

#include "output/names.hpp"
#include "taxonomy/difference.hpp"

namespace sequoia::output {

struct DifferenceView {
  struct Side {
    const taxonomy::Taxonomy& taxonomy;
    std::string_view incomplete = {};  // The reason, if it is.
  };

  Side before;
  Side after;
  const taxonomy::Difference& difference;
  const Labels& labels;
  std::span<const taxonomy::Difference> properties = {};  // Of objects and of data, if they are wanted.
  bool with_relations = false;

  bool is_empty() const { return difference.empty() && std::ranges::all_of(properties, &taxonomy::Difference::empty); }
};

// Empty if both sides are complete, consistent and the same.
std::string write_difference_text(const DifferenceView& view, bool coloured);
std::string write_difference_markdown(const DifferenceView& view);
std::string write_difference_json(const DifferenceView& view);

}  // namespace sequoia::output
