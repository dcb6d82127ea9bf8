#include "search/model_writer.hpp"

#include "support/sorted.hpp"

namespace sequoia::search {

const clauses::Model& ModelWriter::write(NodeId instance) {
  // Without nominals, no question moves the individuals.
  if (model_.edition == 0 || (theory_.clauses().has_nominals() && world_ != current_world())) {
    world_ = current_world();
    given_to_individuals_.clear();
    start_again();
  }
  while (true) {
    model_.root = instance == none<NodeId>     ? clauses::Model::no_element
                  : graph_[instance].is_copy() ? element_of(graph_[instance].type->nominal)
                                               : element_for(instance, {});
    if (add_edges()) return model_;
    start_again();
  }
}

ModelWriter::World ModelWriter::current_world() const {
  World world;
  for (std::size_t who = 0; who < population_.size(); ++who)
    world.first.emplace_back(population_.clusters.root(id_at<Individual>(who)),
                             population_.type(id_at<Individual>(who)));
  for (std::size_t link = 0; link < population_.links.size(); ++link)
    world.second.push_back(population_.links[id_at<LinkId>(link)].holds);
  return world;
}

void ModelWriter::start_again() {
  model_ = {.elements = {}, .edition = model_.edition + 1};
  elements_.clear();
  without_edges_.clear();
  positions_.resize(population_.size());
  for (std::size_t position = 0; position < population_.size(); ++position) {
    const auto root = id_at<Individual>(position);
    if (!population_.clusters.is_root(root)) continue;
    for (const Individual member : population_.clusters.members(root)) positions_[index(member)] = model_.individuals;
    without_edges_.emplace_back(model_.individuals++, inspector_.home_of(root));
    model_.elements.push_back({type_with(*population_.type(root), given_to_individuals_[root])});
  }
  for (std::size_t id = 0; id < population_.links.size(); id += 2) {
    const Link& link = population_.links[id_at<LinkId>(id)];
    if (link.holds)
      model_.elements[positions_[index(link.subject)]].edges.push_back({{link.role}, positions_[index(link.object)]});
  }
}

std::uint32_t ModelWriter::element_of(Concept nominal) const {
  return positions_[index(population_.individual_of(nominal))];
}

std::uint32_t ModelWriter::element_for(NodeId node, const std::vector<Concept>& given) {
  const auto [entry, is_new] = elements_.try_emplace({graph_[node].type, given}, model_.elements.size());
  if (is_new) {
    model_.elements.push_back({type_with(*graph_[node].type, given)});
    without_edges_.emplace_back(entry->second, node);
  }
  return entry->second;
}

// Without the concepts that the search has added.
std::vector<Concept> ModelWriter::type_with(const Type& type, const std::vector<Concept>& given) const {
  std::vector<Concept> concepts = given;
  std::ranges::copy_if(type.concepts, std::back_inserter(concepts),
                       [&](Concept name) { return theory_.is_original(name); });
  sort_unique(concepts);
  return concepts;
}

// Returns false if an individual has been given a filler, and so is no longer as it was written.
bool ModelWriter::add_edges() {
  bool is_unchanged = true;
  while (!without_edges_.empty()) {
    const auto [source, node] = without_edges_.back();
    without_edges_.pop_back();
    for (const Successor& successor : (*expansion_.records)[node]) {
      const bool is_individual = successor.node == none<NodeId>;
      const std::uint32_t target =
          is_individual ? element_of(successor.nominal) : element_for(successor.node, successor.given);
      const std::span<const Role> roles = theory_.labels.members(successor.label);
      model_.elements[source].edges.push_back({{roles.begin(), roles.end()}, target, successor.count});
      if (!is_individual) continue;
      for (const Concept filler : successor.given) {
        if (contains(model_.elements[target].type, filler)) continue;
        given_to_individuals_[population_.clusters.root(population_.individual_of(successor.nominal))].push_back(
            filler);
        is_unchanged = false;
      }
    }
  }
  return is_unchanged;
}

}  // namespace sequoia::search
