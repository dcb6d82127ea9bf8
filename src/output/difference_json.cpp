#include <fmt/core.h>

#include <algorithm>

#include "output/difference_writers.hpp"
#include "output/escape.hpp"
#include "output/json_values.hpp"
#include "support/sorted.hpp"

namespace sequoia::output {
namespace {

std::string side_object(const DifferenceView::Side& side) {
  return fmt::format(R"({{"incomplete": {}, "consistent": {}}})", json_string_or_null(side.incomplete),
                     side.taxonomy.is_consistent());
}

// Adds the IRIs that it writes to `mentioned`.
std::string surplus_object(const DifferenceView& view, taxonomy::Surplus taxonomy::Difference::*direction,
                           std::vector<std::string_view>& mentioned) {
  const auto iri = [&](std::string_view text) { return json_string(mentioned.emplace_back(text)); };
  const auto list = [](std::string_view name, const auto& items, auto spell, std::size_t depth) {
    std::vector<std::string> values(items.size());
    std::transform(items.begin(), items.end(), values.begin(), spell);
    return json_member(name, json_block("[]", values, depth));
  };
  const auto members_of = [&](const taxonomy::Surplus& surplus, std::string_view names, std::size_t depth) {
    const auto group = [&](const auto& iris) { return json_array(iris, iri); };
    const auto pair = [&](const auto& two) {
      return fmt::format(R"({{"sub": {}, "super": {}}})", iri(two.first), iri(two.second));
    };
    return std::vector{list(names, surplus.classes, iri, depth),
                       list("unsatisfiable", surplus.unsatisfiable, iri, depth),
                       list("equivalences", surplus.equivalences, group, depth),
                       list("subsumptions", surplus.subsumptions, pair, depth)};
  };
  const auto relation = [&](const auto& three) {
    return fmt::format(R"({{"sub": {}, "property": {}, "filler": {}}})", iri(three[0]), iri(three[1]), iri(three[2]));
  };

  std::vector<std::string> members = members_of(view.difference.*direction, "classes", 2);
  if (view.with_relations) members.push_back(list("relations", (view.difference.*direction).relations, relation, 2));
  for (const taxonomy::Difference& properties : view.properties) {
    members.push_back(json_member(&properties == view.properties.data() ? "object_properties" : "data_properties",
                                  json_block("{}", members_of(properties.*direction, "properties", 3), 2)));
  }
  return json_block("{}", members, 1);
}

}  // namespace

std::string write_difference_json(const DifferenceView& view) {
  std::vector<std::string_view> mentioned;
  std::vector<std::string> members{
      json_member("same", view.is_empty() ? "true" : "false"),
      json_member("old", side_object(view.before)),
      json_member("new", side_object(view.after)),
      json_member("gained", surplus_object(view, &taxonomy::Difference::gained, mentioned)),
      json_member("lost", surplus_object(view, &taxonomy::Difference::lost, mentioned)),
  };
  sort_unique(mentioned);
  members.push_back(json_member("labels", json_labels(mentioned, view.labels)));
  return json_block("{}", members, 0) + '\n';
}

}  // namespace sequoia::output
