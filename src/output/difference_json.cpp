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
std::string surplus_object(const taxonomy::Surplus& surplus, std::vector<std::string_view>& mentioned) {
  const auto iri = [&](std::string_view text) { return json_string(mentioned.emplace_back(text)); };
  const auto list = [](std::string_view name, const auto& items, auto spell) {
    std::vector<std::string> values(items.size());
    std::transform(items.begin(), items.end(), values.begin(), spell);
    return json_member(name, json_block("[]", values, 2));
  };
  const std::string members[] = {
      list("classes", surplus.classes, iri),
      list("unsatisfiable", surplus.unsatisfiable, iri),
      list("equivalences", surplus.equivalences, [&](const auto& group) { return json_array(group, iri); }),
      list("subsumptions", surplus.subsumptions,
           [&](const auto& pair) {
             return fmt::format(R"({{"sub": {}, "super": {}}})", iri(pair.first), iri(pair.second));
           }),
  };
  return json_block("{}", members, 1);
}

}  // namespace

std::string write_difference_json(const DifferenceView& view) {
  std::vector<std::string_view> mentioned;
  std::vector<std::string> members{
      json_member("same", view.difference.empty() ? "true" : "false"),
      json_member("old", side_object(view.before)),
      json_member("new", side_object(view.after)),
      json_member("gained", surplus_object(view.difference.gained, mentioned)),
      json_member("lost", surplus_object(view.difference.lost, mentioned)),
  };
  sort_unique(mentioned);
  members.push_back(json_member("labels", json_labels(mentioned, view.labels)));
  return json_block("{}", members, 0) + '\n';
}

}  // namespace sequoia::output
