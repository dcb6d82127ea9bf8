#include "output/types.hpp"

#include "output/functional.hpp"
#include "output/incomplete.hpp"
#include "taxonomy/direct_types.hpp"
#include "taxonomy/iri_order.hpp"

namespace sequoia::output {

using taxonomy::Position;

std::string write_direct_types(const TaxonomyView& view, const owl::Terms& terms,
                               std::span<const reasoner::Types> types) {
  std::vector<std::string_view> iris;
  for (const reasoner::Types& entry : types) iris.push_back(terms.text(entry.individual));

  // Individuals are taken in order, so grouping the assertions by class leaves them sorted.
  std::vector<Position> classes;
  std::vector<Position> individuals;
  taxonomy::DirectTypes direct_types(view.taxonomy);
  for (const Position individual : taxonomy::line_order(iris)) {
    for (const Position node : direct_types.among(types[individual].classes)) {
      classes.push_back(node);
      individuals.push_back(individual);
    }
  }
  const auto assertions = taxonomy::Graph::grouping(classes, view.taxonomy.size());

  std::string out = incomplete_line(view.incomplete);
  const auto append_instances = [&](Position node) {
    for (const Position assertion : assertions[node]) {
      out += "ClassAssertion(";
      append_class(out, view.taxonomy, node);
      out.append(" <").append(iris[individuals[assertion]]).append(">)\n");
    }
  };
  for (Position node = taxonomy::Taxonomy::top + 1; node < assertions.size(); ++node) append_instances(node);
  append_instances(taxonomy::Taxonomy::top);
  return out;
}

}  // namespace sequoia::output
